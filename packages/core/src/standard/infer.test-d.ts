import { type } from 'arktype'
import { type as type2 } from 'arktype2'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import * as z4 from 'zod'
import { z } from 'zod3'
import { defineQuery, type InferState, type InferValue, json } from '../index'
import { fromSchema } from './index'

interface Expected {
  q: string
  id: number | undefined
  at: Date | undefined
  sort: 'a' | 'b'
  owner: string | null | undefined
  tags: string[] | undefined
  price: { max: number; min?: number | undefined; step?: number | undefined }
  box: { x: number } | undefined
  stock: Record<string, number> | undefined
  count: number | undefined
  size: number
  pair: number | undefined
}

const ordered = ({ id }: { id: number }): boolean => id > 0

test('zod 3', () => {
  const schema = z.object({
    q: z.string().trim().default(''),
    id: z.number(),
    at: z.date().optional(),
    sort: z.enum(['a', 'b']).catch('a'),
    owner: z.string().nullable(),
    tags: z.array(z.string()),
    price: z
      .object({ max: z.number().default(1), min: z.number().optional(), step: z.number() })
      .refine(Boolean),
    box: z.object({ x: z.number() }).optional(),
    stock: z.record(z.number()),
    count: z.preprocess(Number, z.number()),
    size: z.string().default('1').transform(Number),
    pair: z.object({ x: z.number() }).transform(({ x }) => x),
  })
  expectTypeOf(defineQuery(fromSchema(schema)).parse('')).toEqualTypeOf<Expected>()
  expectTypeOf(defineQuery(fromSchema(schema.refine(ordered))).parse('')).toEqualTypeOf<Expected>()
})

test('Valibot', () => {
  const schema = v.object({
    q: v.optional(v.pipe(v.string(), v.trim()), ''),
    id: v.number(),
    at: v.exactOptional(v.date()),
    sort: v.fallback(v.picklist(['a', 'b']), 'a'),
    owner: v.nullable(v.string()),
    tags: v.array(v.string()),
    price: v.pipe(
      v.object({ max: v.optional(v.number(), 1), min: v.optional(v.number()), step: v.number() }),
      v.check(() => true),
    ),
    box: v.optional(v.object({ x: v.number() })),
    stock: v.record(v.string(), v.number()),
    count: v.pipe(v.string(), v.transform(Number)),
    size: v.pipe(v.optional(v.string(), '1'), v.transform(Number)),
    pair: v.pipe(
      v.object({ x: v.number() }),
      v.transform(({ x }) => x),
    ),
  })
  const ruled = v.pipe(
    schema,
    v.check(({ id }) => id > 0),
  )
  expectTypeOf(defineQuery(fromSchema(schema)).parse('')).branded.toEqualTypeOf<Expected>()
  expectTypeOf(defineQuery(fromSchema(ruled)).parse('')).branded.toEqualTypeOf<Expected>()
})

const arkMembers = {
  q: 'string.trim = ""',
  id: 'number',
  'at?': 'Date',
  sort: '"a" | "b" = "a"',
  owner: 'string | null',
  tags: 'string[]',
  price: { max: 'number = 1', 'min?': 'number', step: 'number' },
  'box?': { x: 'number' },
  stock: 'Record<string, number>',
  count: 'string.numeric.parse',
  size: 'string.numeric.parse = "1"',
} as const

test('ArkType 3', () => {
  const schema = type({ ...arkMembers, pair: type({ x: 'number' }).pipe(({ x }) => x) })
  expectTypeOf(defineQuery(fromSchema(schema)).parse('')).toEqualTypeOf<Expected>()
  expectTypeOf(defineQuery(fromSchema(schema.narrow(ordered))).parse('')).toEqualTypeOf<Expected>()
})

test('ArkType 2', () => {
  const schema = type2({ ...arkMembers, pair: type2({ x: 'number' }).pipe(({ x }) => x) })
  expectTypeOf(defineQuery(fromSchema(schema)).parse('')).toEqualTypeOf<Expected>()
  expectTypeOf(defineQuery(fromSchema(schema.narrow(ordered))).parse('')).toEqualTypeOf<Expected>()
})

test('another library has the types of its input', () => {
  const schema = z4.object({
    q: z4.string().default(''),
    n: z4.string().transform(Number),
    price: z4.object({ min: z4.number(), max: z4.number().default(1) }),
  })
  const adapted = fromSchema({ '~standard': schema['~standard'] })
  expectTypeOf<InferState<typeof adapted>>().toEqualTypeOf<{
    q: string
    n: string | undefined
    price: { max: number; min?: number | undefined }
  }>()
})

test('zod 4 is as it is without fromSchema', () => {
  const schema = z4.object({ q: z4.string().default(''), id: z4.number() })
  expectTypeOf(defineQuery(fromSchema(schema))).toEqualTypeOf(defineQuery(schema))
})

test('any schema is a field', () => {
  const page = fromSchema(v.optional(v.number(), 1))
  expectTypeOf<InferValue<typeof page>>().toEqualTypeOf<number>()
  const query = defineQuery({
    page,
    id: fromSchema(type('number')),
    box: fromSchema(z.object({ x: z.number() })),
  })
  expectTypeOf(query.defaults).toEqualTypeOf<{
    page: number
    id: number | undefined
    box: { x?: number | undefined }
  }>()
})

test('options, patches and derived definitions are checked', () => {
  const schema = fromSchema(v.object({ q: v.optional(v.string(), ''), id: v.number() }))
  const query = defineQuery(schema, { fields: { id: { resetOn: ['q'] } } })
  expectTypeOf(
    query.pick('q').extend(fromSchema(type({ n: 'number = 1' }))).defaults,
  ).toEqualTypeOf<{ q: string; n: number }>()
  // @ts-expect-error: no such field
  defineQuery(schema, { fields: { page: {} } })
  // @ts-expect-error: a number
  query.stringify({ id: '1' })
  // @ts-expect-error: not a schema
  fromSchema({ q: '' })
})

test('json() of any validator', () => {
  const when = v.object({ at: v.date() })
  const query = defineQuery({
    bare: json(when),
    adapted: json(fromSchema(when)),
    defaulted: json(v.optional(v.array(v.number()), [])),
  })
  expectTypeOf(query.defaults).toEqualTypeOf<{
    bare: { at: Date } | undefined
    adapted: { at: Date } | undefined
    defaulted: number[]
  }>()
  // @ts-expect-error no schema
  json({ at: 1 })
})

test('an intersection on the whole', () => {
  const both = v.intersect([
    v.object({ a: v.optional(v.number(), 1) }),
    v.object({ b: v.string() }),
  ])
  expectTypeOf(defineQuery(fromSchema(both)).defaults).toEqualTypeOf<{
    a: number
    b: string | undefined
  }>()
})
