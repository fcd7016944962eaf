// What the tests in schema/ hold zod 4 to, where another library spells it in its own way.
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as z4 from 'zod'
import { z } from 'zod3'
import { defineQuery, json } from '../index'
import { fromSchema } from './index'

const DAY = new Date('2026-03-01')
const opaque = (schema) => ({ '~standard': schema['~standard'] })
const field = (schema) => defineQuery({ a: fromSchema(schema) })

/** A library of which we know only a JSON Schema and a function. */
const unknownLibrary = (jsonSchema, validate = (value) => ({ value })) => ({
  '~standard': { vendor: 'other', validate, jsonSchema: { input: () => jsonSchema } },
})

test.each([
  [
    'zod 3',
    z
      .number()
      .max(9)
      .catch(({ input }) => (input > 9 ? 9 : 0)),
  ],
  [
    'Valibot',
    v.fallback(v.pipe(v.number(), v.maxValue(9)), (dataset) => (dataset.value > 9 ? 9 : 0)),
  ],
])('a catch function gets the input: %s', (_, schema) => {
  expect(['a=50', 'a=x', ''].map((link) => field(schema).parse(link).a)).toEqual([9, 0, 0])
})

test.each([
  ['zod 3', (now) => z.object({ a: z.number().default(now) })],
  ['Valibot', (now) => v.object({ a: v.optional(v.number(), now) })],
  ['ArkType', (now) => type({ a: type('number').default(now) })],
  ['JSON Schema', (now) => opaque(z4.object({ a: z4.number().default(now) }))],
])('a default function runs for each parse: %s', (_, make) => {
  let month = 1
  const query = defineQuery(fromSchema(make(() => month)))
  month = 2
  expect(query.parse('')).toEqual({ a: 2 })
})

test.each([
  ['zod 3', z.object({ a: z.string().min(2).default('') })],
  ['Valibot', v.object({ a: v.optional(v.pipe(v.string(), v.minLength(2)), '') })],
  ['JSON Schema', opaque(z4.object({ a: z4.string().min(2).default('') }))],
])('an empty default is exempt from the checks: %s', (_, schema) => {
  const query = defineQuery(fromSchema(schema))
  for (const link of ['', 'a='])
    expect(query.safeParse(link)).toEqual({ value: { a: '' }, issues: [] })
  expect(query.safeParse('a=x').issues).toHaveLength(1)
})

const failed = (code) => v.object({ ok: v.literal(false), code: v.literal(code) })
test.each([
  [
    'a zod 3 catch-all',
    z.object({ x: z.number() }).catchall(z.number()),
    'a.x=1&a.y=2',
    { x: 1, y: 2 },
  ],
  ['a Valibot rest', v.objectWithRest({}, v.number()), 'a.y=2', { y: 2 }],
  ['an ArkType index', type({ x: 'number', '[string]': 'number' }), 'a.x=1&a.y=2', { x: 1, y: 2 }],
  [
    'a JSON Schema rest',
    opaque(z4.object({ x: z4.int() }).catchall(z4.int())),
    'a.x=1&a.y=2',
    { x: 1, y: 2 },
  ],
  [
    'nested variants',
    v.variant('ok', [v.object({ ok: v.literal(true) }), v.variant('code', [failed(1), failed(2)])]),
    'a.ok=false&a.code=2',
    { ok: false, code: 2 },
  ],
  [
    'a rest that stands apart',
    unknownLibrary({
      type: 'object',
      properties: {},
      allOf: [{ additionalProperties: { type: 'number' } }],
    }),
    'a.y=2',
    { y: 2 },
  ],
  ['one or many', type('string | string[]'), 'a%5B%5D=x', ['x']],
  ["an option's default", z.number().default(3).or(z.literal('all')), '', 3],
  ['a default function that gives null', v.nullish(v.number(), () => null), '', null],
  ['an infinite default', v.optional(v.number(), Infinity), '', Infinity],
  [
    'an escaped reference',
    unknownLibrary({ $ref: '#/$defs/a%20b', $defs: { 'a b': { enum: ['x'] } } }),
    'a=x',
    'x',
  ],
])('%s goes both ways', (_, schema, link, a) => {
  expect(field(schema).safeParse(link)).toEqual({ value: { a }, issues: [] })
  expect(field(schema).stringify({ a })).toBe(link)
})

test.each([
  ['zod 3', z.object({ x: z.number() }).passthrough()],
  ['Valibot', v.looseObject({ x: v.number() })],
  ['Valibot, a rest of any type', v.objectWithRest({ x: v.number() }, v.unknown())],
  ['ArkType', type({ x: 'number' })],
  ['JSON Schema', opaque(z4.looseObject({ x: z4.number() }))],
])('a key with no type is refused, and json() keeps it: %s', (_, schema) => {
  const state = { a: { x: 1, y: DAY } }
  expect(() => field(schema).stringify(state)).toThrow(/no "y".*json\(\)/)
  const query = defineQuery({ a: json(schema) })
  expect(query.parse(query.stringify(state))).toEqual(state)
})

test.each([
  ['zod 3', z.string().email().optional()],
  ['Valibot', v.optional(v.pipe(v.string(), v.email()))],
  ['ArkType', type('string.email')],
  ['JSON Schema', opaque(z4.email())],
])('a blank input is absent, and a space may be a +: %s', (_, schema) => {
  expect(field(schema).safeParse('a=')).toEqual({ value: {}, issues: [] })
  expect(field(schema).parse('a=me+shop@h.test').a).toBe('me+shop@h.test')
})

test('a default that is an output is traced to its input', () => {
  const count = unknownLibrary(
    { type: 'object', properties: { a: { type: 'string' } } },
    ({ a = '1' }) =>
      typeof a === 'string' ? { value: { a: +a } } : { issues: [{ message: 'text' }] },
  )
  expect(defineQuery(fromSchema(count)).parse('')).toEqual({ a: '1' })
})

describe('json()', () => {
  const tree = v.object({
    at: v.date(),
    get children() {
      return v.array(tree)
    },
  })
  test.each([
    ['a zod 3 map', z.map(z.string(), z.date()), new Map([['a', DAY]])],
    ['a recursive schema', tree, { at: DAY, children: [{ at: DAY, children: [] }] }],
    ['an ArkType set', type('Set'), new Set([1n])],
    ['a schema with no JSON Schema', opaque(v.date()), DAY],
  ])('holds %s, as its error advises', (_, schema, a) => {
    expect(() => field(schema)).toThrow('defineQuery({ name: json(schema) })')
    for (const source of [schema, fromSchema(schema)]) {
      const query = defineQuery({ a: json(source) })
      expect(query.safeParse(query.stringify({ a }))).toEqual({ value: { a }, issues: [] })
    }
  })
  test('has the default of its schema', () =>
    expect(defineQuery({ a: json(v.optional(v.array(v.number()), [1])) }).parse('').a).toEqual([1]))
})
