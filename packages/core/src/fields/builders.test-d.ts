import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import { defineQuery as defineMain, type QueryDefinition } from '../index'
import { codec, defineQuery, type InferState } from '../mini'
import * as f from './index'

test('a field is undefined unless it has a default', () => {
  const query = defineQuery({
    q: f.string({ default: '' }),
    note: f.string({ maxLength: 9 }),
    page: f.int({ default: () => 1 }),
    ratio: f.number(),
    on: f.boolean({ default: false }),
    at: f.date(),
    view: f.oneOf(['grid', 'list'], { default: 'grid' }),
    size: f.oneOf([10, 20]),
    tags: f.list(f.oneOf(['a', 'b']), { default: [] }),
    ids: f.list(codec({ decode: (text) => BigInt(text), encode: (id) => `${id}` })),
    box: f.object({ x: f.int({ default: 0 }), label: f.string() }),
  })
  type State = {
    q: string
    note: string | undefined
    page: number
    ratio: number | undefined
    on: boolean
    at: Date | undefined
    view: 'grid' | 'list'
    size: 10 | 20 | undefined
    tags: ('a' | 'b')[]
    ids: bigint[] | undefined
    box: { x: number; label?: string | undefined }
  }
  expectTypeOf<InferState<typeof query>>().toEqualTypeOf<State>()
  expectTypeOf(query).toExtend<QueryDefinition<State>>()
})

test('a default that may be undefined is no default', () => {
  const stored = undefined as number | undefined
  expectTypeOf(f.int({ default: stored })).toEqualTypeOf<f.Field<number | undefined>>()
})

test('a check gets the value', () => {
  f.list(f.int(), { check: (items) => expectTypeOf(items).toEqualTypeOf<number[]>() || '' })
  f.object({ a: f.int({ default: 0 }) }, { check: ({ a }) => a > 0 || 'too small' })
})

test('fields mix with schemas in the main entry', () => {
  const query = defineMain({ a: z.int().default(1), b: f.int() }).extend({ c: f.date() })
  expectTypeOf(query.defaults).toEqualTypeOf<{
    a: number
    b: number | undefined
    c: Date | undefined
  }>()
})

test('mistakes do not compile', () => {
  // @ts-expect-error: not one of the values
  f.oneOf(['a', 'b'], { default: 'c' })
  // @ts-expect-error: not an item
  f.list(f.int(), { default: ['1'] })
  // @ts-expect-error: an option of numbers
  f.string({ max: 5 })
  // @ts-expect-error: a refusal needs its reason
  f.int({ check: (n) => n > 0 })
  // @ts-expect-error: mini takes no plain default
  defineQuery({ page: 1 })
  // @ts-expect-error: nor a schema
  defineQuery({ page: z.int() })
  // @ts-expect-error: no such field
  defineQuery({ page: f.int() }, { fields: { page: { resetOn: ['q'] } } })
})
