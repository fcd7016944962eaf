import { defineQuery, type Path, type QueryDefinition } from '@querent/core'
import type { ComponentProps } from 'react'
import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import {
  useDeferredQuery,
  useQueryDraft,
  useQueryInput,
  useQueryParam,
  useQueryState,
} from '../index'
import * as mini from '../mini'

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

const shop = defineQuery({
  q: '',
  price: z.object({ min: z.number().optional(), max: z.number().default(500) }),
  'a.b': true,
  tags: z.array(z.enum(['new', 'sale'])).default([]),
})
type Shop = typeof shop.defaults

test('a path has the type of its leaf', () => {
  const [min, setMin] = useQueryParam(shop, 'price.min')
  expectTypeOf(min).toEqualTypeOf<number | undefined>()
  expectTypeOf(useQueryParam(shop, 'a.b')[0]).toEqualTypeOf<boolean>()
  expectTypeOf(mini.useQueryParam(shop, 'price.max')[0]).toEqualTypeOf<number>()
  // @ts-expect-error a price is a number
  setMin('1')
})

test('useQueryParam serves generic code, explicit type arguments and untyped keys', () => {
  const useOwn = <Name extends keyof Shop>(name: Name, next: Shop[Name]): Shop[Name] => {
    const [value, setValue] = useQueryParam(shop, name)
    setValue(next)
    return value
  }
  const useAny = <S, Name extends keyof S & string>(
    query: QueryDefinition<S>,
    name: Name,
  ): S[Name] => useQueryParam(query, name)[0]
  const usePath = <At extends Path<Shop>>(path: At) => useQueryParam(shop, path)[0]
  const useFlag = <Key extends string>(key: Key): boolean => useQueryParam(key, false)[0]
  expectTypeOf([useOwn('q', ''), useAny(shop, 'q')]).toEqualTypeOf<string[]>()
  expectTypeOf(usePath('price.max')).toEqualTypeOf<number>()
  expectTypeOf(useFlag('open')).toEqualTypeOf<boolean>()
  expectTypeOf(useQueryParam<State, 'page'>(filters, 'page')[0]).toEqualTypeOf<number>()
  expectTypeOf(useQueryParam<string>('q', '')[0]).toEqualTypeOf<string>()
  expectTypeOf(useQueryParam(JSON.parse('"n"'), 1)[0]).toEqualTypeOf<number>()
})

test('useQueryInput fits each control, and checks its choice and its draft', () => {
  const { props } = useQueryInput(shop, 'price.min', { draft: useQueryDraft(shop), debounce: 1 })
  expectTypeOf(props).toExtend<ComponentProps<'input'>>()
  expectTypeOf(props).toExtend<ComponentProps<'textarea'>>()
  expectTypeOf(props.value).toEqualTypeOf<string>()
  expectTypeOf(useQueryInput(shop, 'tags').props).toExtend<ComponentProps<'select'>>()
  expectTypeOf(useQueryInput({ open: false }, 'open').props.checked).toEqualTypeOf<boolean>()
  expectTypeOf(useQueryInput(shop, 'tags', { value: 'new' }).props.checked).toEqualTypeOf<boolean>()
  mini.useQueryInput(shop, 'price.min', { value: undefined })
  // @ts-expect-error not a tag
  useQueryInput(shop, 'tags', { value: 'old' })
  // @ts-expect-error the draft of another definition
  useQueryInput(shop, 'q', { draft: useQueryDraft(filters) })
})

test('useDeferredQuery', () => {
  expectTypeOf(useDeferredQuery(schema)).toEqualTypeOf<[state: State, isStale: boolean]>()
  const [page] = mini.useDeferredQuery(filters, { select: (state) => state.page })
  expectTypeOf(page).toEqualTypeOf<number>()
})

test('the mini hooks take only definitions', () => {
  expectTypeOf(mini.useQueryState(filters)[0]).toEqualTypeOf<State>()
  // @ts-expect-error a schema
  mini.useQueryState(schema)
  // @ts-expect-error a key
  mini.useQueryParam('q', '')
})

test('generic code reads a field by its name, and wraps a definition', () => {
  function useNextPage<State extends { page: number }>(definition: QueryDefinition<State>) {
    const [page, setPage] = useQueryParam(definition, 'page')
    const same: State['page'] = page
    setPage(same)
    return page + 1
  }
  const based = <State>(definition: QueryDefinition<State>): QueryDefinition<State> => ({
    ...definition,
    href: (base, patch) => `/app${definition.href(base, patch)}`,
  })
  expectTypeOf(useNextPage(based(defineQuery({ page: 1 })))).toEqualTypeOf<number>()
})
