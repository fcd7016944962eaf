import { type } from 'arktype'
import { codec as arkCodec } from 'arktype/codecs'
import { type as type2 } from 'arktype2'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as z4 from 'zod'
import { z } from 'zod3'
import { defineQuery } from '../index'
import { fromSchema } from './index'

const opaque = (schema) => ({ '~standard': schema['~standard'] })
const field = (schema) => defineQuery({ a: fromSchema(schema) })
const error = (code, text) =>
  expect.objectContaining({ code, message: expect.stringMatching(text) })
const boom = () => {
  throw new Error('boom')
}
const later = async () => true

enum Level {
  Low,
  High,
}

describe('a definition that cannot work', () => {
  const tree = z4.object({
    get child() {
      return tree.optional()
    },
  })

  test.each([
    ['zod 3', z.number().min(1).default(0)],
    ['zod 3, refined after', z.number().default(0).refine(Boolean)],
    ['zod 3, piped after', z.string().default('x').pipe(z.coerce.number())],
    ['zod 3, a catch', z.number().min(1).catch(0)],
    ['Valibot', v.optional(v.pipe(v.number(), v.minValue(1)), 0)],
    ['Valibot, checked after', v.pipe(v.optional(v.number(), 0), v.minValue(1))],
    ['JSON Schema', opaque(z4.int().min(1).default(0))],
    ['JSON Schema, by a refinement', opaque(z4.string().min(2).default('a'))],
  ])('has a bad default: %s', (_, schema) => {
    expect(() => field(schema)).toThrow(error('invalid-default', 'for a='))
  })

  test.each([
    ['zod 3', z.object({ a: z.number().default(0) }).refine(({ a }) => a)],
    [
      'Valibot',
      v.pipe(
        v.object({ a: v.optional(v.number(), 0) }),
        v.check(({ a }) => a > 0),
      ),
    ],
    ['ArkType', type({ a: 'number = 0' }).narrow(({ a }) => a > 0)],
    ['JSON Schema', opaque(z4.object({ a: z4.string().min(2).default('a') }))],
  ])('has defaults that break a rule: %s', (_, schema) => {
    expect(() => defineQuery(fromSchema(schema))).toThrow(error('invalid-default', 'default'))
  })

  test.each([
    ['zod 3, a transform', z.string().transform(later)],
    ['zod 3, a refinement with a default', z.string().refine(later).default('')],
    ['Valibot', v.pipeAsync(v.string(), v.checkAsync(later))],
    ['Valibot, in a plain pipe', v.pipe(v.string(), v.check(later))],
    ['ArkType, a morph', type('string').pipe(later)],
    ['ArkType, a predicate', type('string').narrow(later)],
    ['ArkType 2', type2({ b: 'number = 1' }).narrow(later)],
  ])('is async: %s', (_, schema) => {
    expect(() => field(schema)).toThrow(error('async-schema', /in a |for a=/))
  })

  test.each([
    ['zod 3', z.object({ a: z.string().default('') }).refine(later)],
    ['Valibot', v.pipeAsync(v.object({ a: v.string() }), v.checkAsync(later))],
    ['JSON Schema', opaque(z4.object({ a: z4.string().refine(later).default('x') }))],
  ])('is async as a whole: %s', (_, schema) => {
    expect(() => defineQuery(fromSchema(schema))).toThrow(error('async-schema', 'async check'))
  })

  test.each([
    ['zod 3', z.object({ b: z.map(z.string(), z.string()) }), /"a.b" \(map\)/],
    ['Valibot', v.object({ b: v.blob() }), /"a.b" \(blob\)/],
    ['Valibot, untagged', v.union([v.object({}), v.array(v.string())]), /"a" \(union\)/],
    ['ArkType', type({ b: 'Set' }), /"a.b" \(set\)/],
    ['ArkType, recursive', type.module({ n: { 'b?': 'n' } }).n, /"a.b" \(recursive\)/],
    ['JSON Schema, recursive', opaque(tree), /\(recursive\)/],
    ['JSON Schema, a date', opaque(z4.date()), /could not get a JSON Schema from zod/],
    ['no JSON Schema', opaque(v.string()), /needs Standard JSON Schema/],
    ['no schema', { q: '' }, /takes a Standard Schema/],
  ])('has no URL form: %s', (_, schema, message) => {
    expect(() => field(schema)).toThrow(error('unsupported-type', message))
  })

  test.each([
    ['a string', v.string()],
    ['a transformed object', z.object({}).transform(String)],
  ])('is %s', (_, schema) => {
    expect(() => defineQuery(fromSchema(schema))).toThrow(error('unsupported-type', 'object'))
  })

  test.each([
    ['zod 3', z.object({})],
    ['Valibot', v.object({})],
    ['ArkType', type({})],
  ])('lacks fromSchema: %s', (_, schema) => {
    expect(() => defineQuery(schema)).toThrow(/fromSchema/)
    expect(() => defineQuery({ a: schema })).toThrow(/"a" needs fromSchema/)
  })
})

describe('what only some libraries have', () => {
  const day = new Date('2026-03-01')
  const epoch = arkCodec('number.integer', 'Date', {
    decode: (time) => new Date(time),
    encode: (date) => +date,
  })
  const shared = z4.object({ x: z4.number() }).meta({ id: 'a/b' })

  test.each([
    ['zod 3 set', z.set(z.number()).max(2), 'a=1&a=2', new Set([1, 2])],
    ['zod 3 native enum', z.nativeEnum(Level), 'a=1', Level.High],
    ['zod 3 brand', z.number().brand().readonly(), 'a=1', 1],
    ['zod 3 coercion', z.coerce.date(), 'a=2026-03-01T00:00:00.000Z', day],
    ['zod 3 pipe', z.string().pipe(z.coerce.number()), 'a=5', 5],
    ['zod 3 preprocess', z.preprocess(Number, z.number()), 'a=5', 5],
    ['zod 3 null option', z.union([z.object({ x: z.number() }), z.null()]), 'a=null', null],
    ['Valibot set', v.set(v.number()), 'a=1&a=2', new Set([1, 2])],
    ['Valibot enum', v.enum(Level), 'a=1', Level.High],
    ['Valibot nullish', v.nullish(v.number()), 'a=null', null],
    ['Valibot nullish default', v.nullish(v.number(), null), '', null],
    ['Valibot nullable default', v.nullable(v.number(), 3), '', 3],
    ['Valibot exact default', v.exactOptional(v.number(), () => 3), '', 3],
    ['Valibot rest', v.tupleWithRest([v.string()], v.number()), 'a=x&a=1', ['x', 1]],
    ['Valibot unknown', v.pipe(v.unknown(), v.transform(Number), v.number()), 'a=5', 5],
    ['Valibot async object', v.objectAsync({ x: v.number() }), 'a.x=1', { x: 1 }],
    ['ArkType codec', epoch, `a=${+day}`, day],
    ['ArkType tuple', type(['string', 'number?']), 'a=x', ['x']],
    ['ArkType undefined option', type('number | undefined'), '', undefined],
    ['ArkType mixed union', type('boolean | number'), 'a=1', 1],
    ['ArkType order', type({ y: 'number = 0', x: 'number' }), 'a.y=1&a.x=2', { x: 2, y: 1 }],
    ['ArkType 2 order', type2({ y: 'number = 0', x: 'number' }), 'a.x=2&a.y=1', { x: 2, y: 1 }],
    ['JSON Schema reference', opaque(z4.array(shared)), 'a.0.x=1', [{ x: 1 }]],
    ['JSON Schema flags', opaque(z4.string().regex(/^a$/i)), 'a=A', 'A'],
  ])('%s goes both ways', (_, schema, link, value) => {
    expect(field(schema).safeParse(link)).toEqual({ value: { a: value }, issues: [] })
    expect(field(schema).stringify({ a: value })).toBe(link)
  })

  test.each([
    ['zod 3 catch', z.number().min(1).catch(7), 'a=0', 7, ''],
    ['zod 3 throw', z.string().refine(boom), 'a=x', undefined, 'boom'],
    ['zod 3 async refinement', z.string().refine(later), 'a=x', undefined, 'async check'],
    ['Valibot fallback', v.fallback(v.pipe(v.number(), v.minValue(1)), 7), 'a=0', 7, '>=1'],
    ['Valibot inner fallback', v.pipe(v.fallback(v.number(), 7), v.minValue(1)), 'a=x', 7, ''],
    ['Valibot message', v.message(v.pipe(v.string(), v.email()), 'mine'), 'a=x', undefined, 'mine'],
    [
      'Valibot rejection',
      v.pipe(
        v.string(),
        v.transform(() => later().then(boom)),
      ),
      'a=x',
      undefined,
      'async',
    ],
    ['ArkType throw', type('string').pipe(boom), 'a=x', undefined, 'boom'],
    ['JSON Schema rule', opaque(z4.string().email()), 'a=x', undefined, 'email'],
  ])('%s falls back with an issue', (_, schema, link, value, message) => {
    expect(field(schema).safeParse(link)).toMatchObject({
      value: { a: value },
      issues: [{ message: expect.stringContaining(message) }],
    })
  })

  test.each([
    ['zod 3', z.object({ n: z.string().transform(Number) }).transform(({ n }) => n + 1)],
    [
      'Valibot',
      v.pipe(
        v.object({ n: v.pipe(v.string(), v.toNumber()) }),
        v.transform(({ n }) => n + 1),
      ),
    ],
    ['ArkType', type({ n: 'string.numeric.parse' }).pipe(({ n }) => n + 1)],
    ['ArkType 2', type2({ n: 'string.numeric.parse' }).pipe(({ n }) => n + 1)],
  ])('a transform of an object follows those of its leaves: %s', (_, schema) => {
    expect(field(schema).safeParse('a.n=1')).toEqual({ value: { a: 2 }, issues: [] })
  })

  test('an ArkType rule with no message of its own applies while another field is missing', () => {
    for (const ark of [type, type2]) {
      const schema = ark({ id: 'number', n: 'number = 0' }).narrow(({ n }) => n < 5)
      expect(defineQuery(fromSchema(schema)).parse('n=9').n).toBe(0)
    }
  })
})

describe('through JSON Schema', () => {
  const define = (schema) => defineQuery(fromSchema(opaque(schema)))

  test('a complaint about a leaf resets its whole field', () => {
    const query = define(z4.object({ tags: z4.array(z4.string().min(2)).default([]), n: z4.int() }))
    expect(query.safeParse('tags=ab&tags=c&n=1')).toMatchObject({
      value: { tags: [], n: 1 },
      issues: [{ code: 'invalid-value', path: ['tags', 1] }],
    })
  })

  test('the state holds the input of a transform', () => {
    expect(define(z4.object({ n: z4.string().transform(Number) })).parse('n=5')).toEqual({ n: '5' })
  })

  test('a rule can ask for an optional field', () => {
    const schema = z4
      .object({ from: z4.int().optional(), to: z4.int().optional() })
      .refine(({ from, to }) => !from || to, { path: ['to'] })
    expect(define(schema).safeParse('from=1')).toMatchObject({
      value: { from: undefined },
      issues: [{ path: ['to'] }],
    })
  })

  test('a strict object can be extended', () => {
    const query = define(z4.strictObject({ a: z4.int().default(1) })).extend({ b: 2 })
    expect(query.safeParse('a=3&b=4')).toEqual({ value: { a: 3, b: 4 }, issues: [] })
  })

  test('a default that a function makes is found', () => {
    expect(define(type({ a: type('string[]').default(() => ['x']) })).defaults).toEqual({
      a: ['x'],
    })
  })
})
