import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { createQueryStore, defineQuery, json, memoryHistory } from '../src/index'
import { parseJsonApi } from '../src/json-api/index'
import { parse, Query } from '../src/query/index'
import { definitions } from './schemas'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 400)
const PIECES = [
  ...'ab01&&==.[],~%+?# -{}":\ud800',
  ...[
    '__proto__',
    'constructor',
    'prototype',
    'toString',
    '[__proto__]',
    '.__proto__',
    '[]',
    '[0]',
    '[999999999]',
    '%FF',
    '%5B',
    'null',
    'amp;',
  ],
]
const noise = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 12 })
const prototypes = () =>
  [Object, Array, Function, String].map(({ prototype }) => Reflect.ownKeys(prototype))

function expectOrdinary(value) {
  if (typeof value !== 'object' || !value || value instanceof Date || value instanceof Set) return
  const prototype = Object.getPrototypeOf(value)
  expect(prototype === Array.prototype || Object.keys(prototype ?? {}).length === 0).toBe(true)
  Object.values(value).forEach(expectOrdinary)
}

describe('fuzzing', () => {
  test('a damaged link never throws, and what is read from it can be written again', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const before = prototypes()
    const cuts = fc.array(fc.tuple(fc.nat(), fc.nat(4), noise), { minLength: 1, maxLength: 3 })
    fc.assert(
      fc.property(definitions, cuts, ({ schema, options, values }, damage) => {
        const query = defineQuery(schema, options)
        for (const value of values) {
          const link = damage.reduce((text, [position, length, insert]) => {
            const at = position % (text.length + 1)
            return text.slice(0, at) + insert + text.slice(at + length)
          }, query.stringify(value))
          const state = query.parse(link)
          expectOrdinary(state)
          expect(query.safeParse(query.stringify(state)), link).toEqual({
            value: state,
            issues: [],
          })
        }
      }),
      { seed: 1, numRuns: RUNS, endOnFailure: true },
    )
    expect(prototypes()).toEqual(before)
  })

  test('noise reaches no prototype through any parser', () => {
    const before = prototypes()
    const open = defineQuery({
      a: z.record(z.string(), z.record(z.string(), z.string())),
      b: json(z.unknown()),
    })
    const link = fc.oneof(
      fc.array(noise, { maxLength: 4 }).map((parts) => `a${parts.join('=x&a')}`),
      fc.constantFrom(
        'a.__proto__.x=1',
        'a[x][__proto__]=1',
        'b={"__proto__":{"x":1}}',
        '__proto__[x]=1',
        'constructor[prototype][x]=1',
      ),
    )
    fc.assert(
      fc.property(link, (text) => {
        const store = createQueryStore({ history: memoryHistory(`/?${text}`) })
        for (const value of [
          store.get(open),
          open.parse(text),
          parse(text),
          parse(text, { nesting: 'bracket' }),
          parse(text, { nesting: 'dot' }),
          Query.from(text).toObject(),
          parseJsonApi(text),
        ]) {
          expectOrdinary(value)
        }
      }),
      { seed: 1, numRuns: RUNS * 5 },
    )
    expect(prototypes()).toEqual(before)
  })
})

describe('limits', () => {
  const query = defineQuery({ a: '' })
  test.each([
    ['characters', (over) => `a=1&x=${'x'.repeat(1_000_000 - 6 + over)}`],
    ['pairs', (over) => `a=1${'&x'.repeat(9_999 + over)}`],
    ['levels', (over) => `a=1&x${'[x]'.repeat(32 + over)}=1`],
  ])('%s: read at the limit, refused past it', (_name, link) => {
    expect(query.safeParse(link(0))).toEqual({ value: { a: '1' }, issues: [] })
    expect(query.safeParse(link(1))).toMatchObject({
      value: { a: '' },
      issues: [{ code: 'too-large' }],
    })
    expect(() => query.href(`/?${link(1)}`, { a: '2' })).toThrow(
      expect.objectContaining({ code: 'too-large' }),
    )
  })

  test.each(['oversized', 'worst-case', 'million-links'])(
    '%s, under a 128 MB heap',
    (scenario) => {
      const script = fileURLToPath(new URL('small-heap.mjs', import.meta.url))
      const output = execFileSync(
        process.execPath,
        ['--max-old-space-size=128', '--expose-gc', script, scenario],
        { encoding: 'utf8' },
      )
      expect(output).toBe('ok\n')
    },
    300_000,
  )
})
