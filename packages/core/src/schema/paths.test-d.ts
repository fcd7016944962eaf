import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import {
  defineQuery,
  type InferState,
  type Path,
  type PathValue,
  type QueryOptions,
} from '../index'

interface Tree {
  name: string
  left?: Tree
}

type State = {
  price: { min?: number; max: number }
  area: { kind: 'circle'; r: number } | { kind: 'box'; w: number } | null
  'a.b': boolean
  a: { b: string; 'c.d': 1 }
  tags: string[]
  at: Date
  site: URL
}

test('paths go into objects, and not into lists, dates or instances', () => {
  expectTypeOf<Path<State>>().toEqualTypeOf<
    keyof State | 'price.min' | 'price.max' | 'area.kind' | 'area.r' | 'area.w'
  >()
})

test('a path has the type of its leaf', () => {
  expectTypeOf<PathValue<State, 'price.max'>>().toEqualTypeOf<number>()
  expectTypeOf<PathValue<State, 'price.min'>>().toEqualTypeOf<number | undefined>()
  expectTypeOf<PathValue<State, 'area.r'>>().toEqualTypeOf<number | undefined>()
  expectTypeOf<PathValue<State, 'a.b'>>().toEqualTypeOf<boolean>()
  expectTypeOf<PathValue<{ by: Record<string, 1> }, 'by.any'>>().toEqualTypeOf<1 | undefined>()
})

test('a recursive type has finitely many', () => {
  expectTypeOf<'tree.left.left.name'>().toExtend<Path<{ tree: Tree }>>()
  expectTypeOf<'tree.left.left.left.name'>().not.toExtend<Path<{ tree: Tree }>>()
})

test('options take paths', () => {
  const shape = { price: z.object({ min: z.number().optional() }), page: 1 }
  const query = defineQuery(shape, {
    fields: { 'price.min': { debounce: 300 }, page: { resetOn: ['price.min'] } },
  })
  query.extend({ q: '' }, { fields: { q: { resetOn: ['price.min'] } } })
  // @ts-expect-error: misspelt
  defineQuery(shape, { fields: { page: { resetOn: ['price.mni'] } } })
  // @ts-expect-error: misspelt
  defineQuery(shape, { fields: { 'price.mni': { debounce: 300 } } })
})

test('options typed by field names still fit, in generic code too', () => {
  const options: QueryOptions<'price' | 'page'> = { fields: { page: { resetOn: ['price'] } } }
  defineQuery({ price: { min: 0 }, page: 1 }, options)
  const wrap = <Schema extends object>(
    schema: Schema,
    given: QueryOptions<keyof InferState<Schema> & string>,
  ) => defineQuery(schema, given)
  expectTypeOf(wrap({ page: 1 }, {}).defaults).toEqualTypeOf<{ page: number }>()
})
