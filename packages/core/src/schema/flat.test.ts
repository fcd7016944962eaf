import fc from 'fast-check'
import * as v from 'valibot'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { codec, defineQuery, json } from '../index'
import { fromSchema } from '../standard/index'
import { parsePairs } from '../wire/pairs'
import { planOf } from './define'
import { flatFieldsOf, readFlat, writeFlat } from './flat'
import { readPairs } from './read'
import { writeValues } from './write'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 2000)

const SCALARS = [
  z.string(),
  z.string().trim().max(3),
  z.email({ pattern: /./ }),
  z.iso.date(),
  z.number(),
  z.int().min(1),
  z.bigint(),
  z.boolean(),
  z.date(),
  z.null(),
  z.enum(['', 'x', '~', '1,2']),
  z.literal([1, true]),
  // These are not flat, though each is built on a shape that is.
  z.string().nullable(),
  z.stringbool(),
  z.string().transform((text) => `${text}!`),
  json(z.string()),
]
const FIELDS = [
  ...SCALARS.flatMap((scalar) => [scalar, scalar.optional(), z.array(scalar)]),
  z.int().catch(7),
  z.array(z.int().catch(7)),
  z.array(z.string()).default(['x']),
  z.array(z.string()).max(1),
  z.array(z.string()).nullable(),
  z.array(z.array(z.string())),
  z.set(z.string()),
  z
    .string()
    .optional()
    .refine((text) => text !== 'x'),
  codec({ decode: JSON.parse, encode: JSON.stringify }),
  ...['x', 1, false, new Date(0), [], [1]],
]
const RULE = z
  .object({})
  .refine(({ a, b, ab }) => a !== 'long' && b !== true && !(Array.isArray(ab) && ab.length > 1))
const TEXTS = [
  ...['', ' ', '+', 'x', 'X', 'long', '~', '~x', 'null', '~null', '"x"', '%', '%41', 'a+b', 'a=b'],
  ...['0', '1', '1,2', '1.5', '-1', '0x1', 'true', 'on', '2026-03-01', 'é', '\ud800', '%ED%A0%80'],
]
const KEYS = [
  ...['a', 'ab', 'b', 'A', '%61', 'a[]', 'a.0', 'amp;a', 'old', 'p.a', 'other', ''],
  `z${'.z'.repeat(40)}`,
]
const ITEMS = [...TEXTS, 0, -0, 1, 1.5, 1e21, Number.NaN, 1n, true, false, null, undefined, {}]

const plans = fc
  .record({
    shape: fc.dictionary(fc.constantFrom('a', 'ab', 'b', 'c d'), fc.constantFrom(...FIELDS), {
      minKeys: 1,
      maxKeys: 2,
      noNullPrototype: true,
    }),
    options: fc.constantFrom(
      {},
      {},
      { prefix: 'p' },
      { ignoreKeyCase: true },
      { arrayFormat: 'comma' },
      { arrayFormat: 'bracket' },
      { migrate: (params) => params.delete('b') },
    ),
    hasRule: fc.boolean(),
    first: fc.constantFrom({}, {}, { aliases: ['old'] }, { keepDefault: true }),
  })
  .map(({ shape, options, hasRule, first }) => {
    const query = defineQuery(shape, { ...options, fields: { [Object.keys(shape)[0]]: first } })
    return planOf(hasRule ? query.extend(RULE) : query)
  })
const pair = fc
  .tuple(
    fc.oneof(fc.constantFrom('a', 'ab', 'b'), fc.constantFrom(...KEYS)),
    fc.option(fc.constantFrom(...TEXTS), { nil: undefined }),
  )
  .map(([key, text]) => (text === undefined ? key : `${key}=${text}`))
const links = fc.array(pair, { maxLength: 3 }).map((pairs) => pairs.join('&'))
const item = fc.constantFrom(...ITEMS, new Date(0), new Date(1), new Date(Number.NaN))
const states = fc.dictionary(
  fc.constantFrom('a', 'ab', 'b', 'c d'),
  fc.oneof(item, fc.array(item, { maxLength: 2 })),
)

beforeEach(() => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})

describe('gives what the general code gives, or nothing', () => {
  function holdToGeneral(inputs, flat, general) {
    let answers = 0
    fc.assert(
      fc.property(plans, fc.array(inputs, { minLength: 20, maxLength: 20 }), (plan, cases) => {
        const fields = flatFieldsOf(plan)
        for (const input of fields ? cases : []) {
          const answer = flat(plan, fields, input)
          if (answer === undefined) continue
          answers++
          expect(answer, fc.stringify(input)).toStrictEqual(general(plan, input))
        }
      }),
      { seed: 1, numRuns: RUNS, endOnFailure: true },
    )
    expect(answers).toBeGreaterThan(RUNS)
  }

  test('when reading', () => {
    holdToGeneral(links, readFlat, (plan, search) => {
      const { value, issues } = readPairs(plan, parsePairs(search))
      return issues.length ? issues : value
    })
  })

  test('when writing', () => {
    holdToGeneral(states, writeFlat, writeValues)
  })
})

test.each([
  ['plain defaults', { q: '', tags: [], page: 1 }],
  ['zod', z.object({ q: z.string().max(9), tags: z.array(z.string()), page: z.int().default(1) })],
  ['Valibot', fromSchema(v.object({ q: v.string(), tags: v.array(v.string()), page: v.number() }))],
])('takes a usual link of %s, in any order and among other params', (_name, schema) => {
  const plan = planOf(defineQuery(schema))
  const fields = flatFieldsOf(plan)
  const state = { q: 'a b', tags: ['x', 'y'], page: 2 }
  expect(readFlat(plan, fields, 'page=2&tags=x&utm=%2F&q=a+b&tags=y')).toEqual(state)
  expect(writeFlat(plan, fields, state)).toBe('q=a%20b&tags=x&tags=y&page=2')
})

test('each reading has its own copy of a default', () => {
  const query = defineQuery({ tags: ['x'] })
  query.parse('').tags.push('y')
  expect(query.parse('')).toEqual({ tags: ['x'] })
})

test('a short decimal is the number that JavaScript reads', () => {
  const query = defineQuery({ n: 0 })
  fc.assert(
    fc.property(fc.stringMatching(/^\d{1,15}(\.\d{0,15})?$/), (text) => {
      expect(query.parse(`n=${text}`).n).toBe(Number(text))
    }),
    { seed: 1, numRuns: 10 * RUNS },
  )
})
