import { defineQuery } from '@querent/core'
import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import { useQueryParam, useQueryState } from '../index'

const schema = z.object({
  sort: z.enum(['price', 'name']).default('name'),
  page: z.int().default(1),
})
const filters = defineQuery(schema)
type State = { sort: 'price' | 'name'; page: number }

test('useQueryState', () => {
  const [state, setState] = useQueryState(filters)
  expectTypeOf(state).toEqualTypeOf<State>()
  expectTypeOf(useQueryState(schema)[0]).toEqualTypeOf<State>()
  expectTypeOf(useQueryState({ open: false })[0]).toEqualTypeOf<{ open: boolean }>()
  expectTypeOf(
    useQueryState(filters, { select: ({ page }) => page > 1 })[0],
  ).toEqualTypeOf<boolean>()
  setState(({ page }) => ({ page: page + 1, sort: 'price' }))
  // @ts-expect-error no such field
  setState({ pgae: 2 })
  // @ts-expect-error not an option
  setState({ sort: 'size' })
})

test('useQueryParam', () => {
  const [sort, setSort] = useQueryParam(filters, 'sort')
  expectTypeOf(sort).toEqualTypeOf<State['sort']>()
  expectTypeOf(useQueryParam('q')[0]).toEqualTypeOf<string | undefined>()
  expectTypeOf(useQueryParam('q', undefined, { debounce: 1 })[0]).toEqualTypeOf<
    string | undefined
  >()
  expectTypeOf(useQueryParam('q', '')[0]).toEqualTypeOf<string>()
  expectTypeOf(useQueryParam('open', false)[0]).toEqualTypeOf<boolean>()
  expectTypeOf(useQueryParam('ids', [1])[0]).toEqualTypeOf<number[]>()
  expectTypeOf(useQueryParam('n', z.number())[0]).toEqualTypeOf<number | undefined>()
  expectTypeOf(useQueryParam('n', z.number().default(1))[0]).toEqualTypeOf<number>()
  setSort((old) => (old === 'name' ? 'price' : null))
  // @ts-expect-error not an option
  setSort('size')
  // @ts-expect-error no such field
  useQueryParam(filters, 'pgae')
  // @ts-expect-error null says nothing of the type
  useQueryParam('q', null)
})
