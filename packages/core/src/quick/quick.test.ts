import fc from 'fast-check'
import * as v from 'valibot'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { definitions as deepDefinitions } from '../../test/schemas'
import * as f from '../fields/index'
import * as general from '../index'
import * as node from '../node'
import { fromSchema } from '../standard/index'
import { layOut } from './layout'
import { quicken } from './quicken'
import { readQuickly } from './read'
import { writeQuickly } from './write'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1000)
const { codec, defineQuery, json } = general

const SCALARS = [
  ...[z.string(), z.string().trim().max(3), z.email({ pattern: /^\S+$/ }), z.iso.date()],
  ...[z.number(), z.int().min(1), z.bigint(), z.boolean(), z.date(), z.null()],
  ...[z.enum(['', 'x', '~', '1,2', 'null']), z.literal([1, '1', true]), z.string().nullable()],
  ...[z.stringbool(), z.string().transform((text) => `${text}!`), json(z.string())],
]
const pairOf = (x, y) => z.object({ x, y })
const OBJECTS = [
  pairOf(z.number().default(0), z.string().optional()),
  pairOf(z.number(), z.string().trim()),
  pairOf(z.number().optional(), z.array(z.string()).default(['x'])),
  pairOf(z.number().optional(), z.string().optional()).refine(({ x }) => x !== 1, { path: ['x'] }),
  pairOf(z.number().optional(), z.string().optional()).overwrite((all) => ({ ...all, y: 'x' })),
  pairOf(z.number().optional(), z.object({ x: z.int().default(1) })),
  pairOf(z.number().optional(), z.stringbool()),
  z.object({ x: z.number().optional() }).catchall(z.string()),
  z.strictObject({ x: z.number().optional() }),
  z.record(z.enum(['x', 'y']), z.number()),
]
const FIELDS = [
  ...SCALARS.flatMap((scalar) => [scalar, scalar.optional(), scalar.nullable(), z.array(scalar)]),
  ...OBJECTS.flatMap((object) => [object, object.optional(), object.nullable()]),
  ...[OBJECTS[0].default({ x: 1, y: 'x' }), OBJECTS[1].default({ x: 1, y: 'x' })],
  ...[z.int().catch(7), z.array(z.int().catch(7)), z.array(z.string().trim()).default(['x'])],
  ...[z.array(z.string()).max(1), z.array(z.array(z.string())), z.set(z.string())],
  ...[z.string().min(2).default(''), z.number().default(Infinity), z.record(z.string(), z.int())],
  z
    .string()
    .optional()
    .refine((text) => text !== 'x'),
  codec({ decode: JSON.parse, encode: JSON.stringify }),
  ...[f.int({ default: 1 }), f.list(f.string(), { separator: '|' }), f.range(f.int())],
  ...[fromSchema(v.optional(v.number(), 1)), 'x', 1, false, new Date(0), [], [1], { x: 1, y: '' }],
]
const RULE = z.object({}).refine(({ a, ab }) => a !== 'long' && !(ab?.length > 1) && a?.x !== 1.5)
const TEXTS = [
  ...['', ' ', '+', 'x', ' x', 'X', 'long', '~', '~x', 'null', '~null', '"x"', '%', '%41', 'a+b'],
  ...['0', '1', '1,2', '1.5', '-1', '0x1', 'true', 'on', '2026-03-01', 'é', '\ud800', 'a=b', 'x.'],
]
const KEYS = ['A', '%61', 'a[]', 'a.0', 'a[x]', 'a%5Bx%5D', 'amp;a', 'old', 'p.a', 'other', '']
const NUMBERS = [0, -0, 1, 1.5, 1e21, Number.NaN, Infinity, 1n]
const OTHERS = [true, false, null, undefined, new Date(0), new Date(1), new Date(Number.NaN)]

const field = fc.oneof(
  fc.constantFrom(...FIELDS),
  fc.constantFrom(...FIELDS.slice(SCALARS.length * 4)),
)
const queries = fc
  .record({
    shape: fc.record({ a: field, ab: field }, { requiredKeys: ['a'], noNullPrototype: true }),
    options: fc.oneof(
      fc.constant({}),
      fc.constantFrom(
        ...[{ prefix: 'p' }, { ignoreKeyCase: true }, { nesting: 'bracket' }],
        ...[{ arrayFormat: 'comma' }, { migrate: (params) => params.delete('ab') }],
        ...[{ aliases: ['old'] }, { keepDefault: true }, { key: '/a' }].map((a) => ({
          fields: { a },
        })),
      ),
    ),
    hasRule: fc.boolean(),
  })
  .map(({ shape, options, hasRule }) => defineQuery(shape, options).extend(hasRule ? RULE : {}))

const pair = fc
  .tuple(
    fc.oneof(
      fc.constantFrom('a', 'ab'),
      fc.constantFrom('a.x', 'a.y', 'a.y.x'),
      fc.constantFrom(...KEYS, `z${'.z'.repeat(40)}`),
    ),
    fc.oneof(fc.constantFrom('1', '1.5', 'x'), fc.constantFrom(...TEXTS, undefined)),
  )
  .map(([key, text]) => (text === undefined ? key : `${key}=${text}`))
const links = fc.array(pair, { maxLength: 3 }).map((pairs) => pairs.join('&'))

const item = fc.oneof(fc.constantFrom(1, 'x'), fc.constantFrom(...TEXTS, ...NUMBERS, ...OTHERS))
const leaf = fc.oneof(item, item, fc.array(item, { maxLength: 2 }), fc.record({ x: item }))
const value = fc.oneof(
  leaf,
  fc.dictionary(fc.constantFrom('x', 'y', 'x', 'y', 'z'), leaf, { noNullPrototype: true }),
)
const states = fc.record({ a: value, ab: value }, { requiredKeys: [] })

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

describe('gives what the general code gives, or nothing', () => {
  function holdToGeneral(inputs, quickly, generally) {
    let answers = 0
    fc.assert(
      fc.property(queries, fc.array(inputs, { minLength: 30, maxLength: 30 }), (query, cases) => {
        const layout = layOut(query['~plan'])
        for (const input of layout ? cases : []) {
          const answer = quickly(layout, input)
          if (answer === undefined) continue
          answers++
          expect(answer, fc.stringify(input)).toStrictEqual(generally(query, input))
        }
      }),
      { seed: 1, numRuns: RUNS, endOnFailure: true },
    )
    expect(answers).toBeGreaterThan(RUNS)
  }

  test('when reading', () => {
    holdToGeneral(links, readQuickly, (query, link) => query.safeParse(link))
  })

  test('when writing', () => {
    holdToGeneral(states, writeQuickly, (query, state) => query.stringify(state))
  })

  test('for valid values of deep schemas', () => {
    fc.assert(
      fc.property(deepDefinitions, ({ schema, options, values }) => {
        const query = defineQuery(schema, options)
        const quick = quicken(query)
        for (const state of values) {
          const link = query.stringify(state)
          expect(quick.stringify(state)).toBe(link)
          expect(quick.safeParse(link)).toEqual(query.safeParse(link))
        }
      }),
      { seed: 1, numRuns: RUNS / 5, endOnFailure: true },
    )
  })
})

test.each([
  ['plain defaults', { q: '', tags: [], price: { min: 0 } }],
  ['fields', { q: f.string(), tags: f.list(f.string()), price: f.object({ min: f.int() }) }],
  [
    'zod',
    z.object({
      q: z.string().max(9).nullable(),
      tags: z.array(z.string()),
      price: z.object({ min: z.int().optional() }).refine(({ min }) => min !== 0),
    }),
  ],
  [
    'Valibot',
    fromSchema(
      v.object({ q: v.string(), tags: v.array(v.string()), price: v.object({ min: v.number() }) }),
    ),
  ],
])('takes a usual link of %s, in any order and among other params', (_name, schema) => {
  const layout = layOut(defineQuery(schema)['~plan'])
  const state = { q: 'a b', tags: ['x', 'y'], price: { min: 2 } }
  expect(readQuickly(layout, 'price.min=2&tags=x&utm=%2F&q=a+b&tags=y').value).toEqual(state)
  expect(writeQuickly(layout, state)).toBe('q=a%20b&tags=x&tags=y&price.min=2')
})

test('a short decimal is the number that JavaScript reads', () => {
  const query = node.defineQuery({ n: 0 })
  fc.assert(
    fc.property(fc.stringMatching(/^\d{1,15}(\.\d{0,15})?$/), (text) => {
      expect(query.parse(`n=${text}`).n).toBe(Number(text))
    }),
    { seed: 1, numRuns: RUNS },
  )
})

describe("Node's entry", () => {
  test('has the exports of the main one, and the same members on a definition', async () => {
    expect(Object.keys(node).sort()).toEqual(Object.keys(general).sort())
    const query = node.defineQuery({ a: 0, b: 0 }).pick('a').extend({ c: '' }).withPrefix('t')
    expect(await query.parse(Promise.resolve({ 't.a': '1' }))).toEqual({ a: 1, c: '' })
    expect(query.safeParse('t.a=x').issues).toHaveLength(1)
    expect(() => query.stringify({ a: 'x' })).toThrow(node.QueryError)
  })

  test('runs default functions afresh, and gives each reading its own copy of a default', () => {
    let month = 1
    const query = node.defineQuery({
      at: z.object({ month: z.int().default(() => month), day: z.int().optional() }),
      tags: ['x'],
    })
    query.parse('').tags.push('y')
    month = 2
    expect(query.parse('at.day=5&tags=z').at).toEqual({ month: 2, day: 5 })
    expect(query.parse('').tags).toEqual(['x'])
    expect(query.stringify({ at: { month: 1 } })).toBe('at.month=1')
  })

  test('leaves a catch on the whole to the general code', () => {
    const schema = z.object({ on: z.stringbool(), n: z.int() }).catch({ on: true, n: 7 })
    expect(node.defineQuery(schema).parse('on=perhaps&n=1')).toEqual({ on: true, n: 7 })
  })

  test('runs a transform once, even if it gives the link up', () => {
    const transform = vi.fn(Number)
    const query = node.defineQuery({ n: z.string().transform(transform), page: 1 })
    transform.mockClear()
    expect([query.parse('n=5&page=2').n, query.parse('n=5&page=x').n]).toEqual([5, 5])
    expect(transform).toHaveBeenCalledTimes(2)
  })
})
