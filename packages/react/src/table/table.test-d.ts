import type { InferState } from '@querent/core'
import * as f from '@querent/core/fields'
import * as v9 from '@tanstack/react-table'
import * as v8 from '@tanstack/react-table-8'
import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import { useQueryInput, useQueryParam } from '../index'
import { defineTable, useQueryTable } from './index'

const people = defineTable({
  sort: ['name', 'age'],
  hide: ['age'],
  filters: { name: f.string(), age: f.range(f.int()) },
})
const data = [{ name: 'Ada', age: 36 }]
const columns = [{ accessorKey: 'name' }]

test('the state has the ids and the filters’ types', () => {
  type State = InferState<typeof people>
  expectTypeOf<keyof State>().toEqualTypeOf<
    'page' | 'size' | 'sort' | 'q' | 'hide' | 'name' | 'age'
  >()
  expectTypeOf<State['sort'][number]['id']>().toEqualTypeOf<'name' | 'age'>()
  expectTypeOf<State['hide']>().toEqualTypeOf<'age'[]>()
  expectTypeOf<State['name']>().toEqualTypeOf<string | undefined>()
  expectTypeOf<State['age']['min']>().toEqualTypeOf<number | undefined>()
  expectTypeOf(defineTable().parse('').hide).toEqualTypeOf<string[]>()
})

test('the result fits version 8', () => {
  const query = useQueryTable(people)
  const options = { data, columns, getCoreRowModel: v8.getCoreRowModel() }
  expectTypeOf(v8.useReactTable({ ...options, ...query })).toEqualTypeOf<
    v8.Table<(typeof data)[number]>
  >()
  v8.useReactTable({ ...options, ...query, state: { ...query.state, rowSelection: {} } })
})

test('the result fits version 9, with all its features or with one', () => {
  const query = useQueryTable(people, { shallow: false })
  const all = v9.tableFeatures({ ...v9.stockFeatures })
  v9.useTable({
    features: all,
    data,
    columns,
    ...query,
    state: { ...query.state, rowSelection: {} },
  })
  const one = v9.tableFeatures({ rowSortingFeature: v9.rowSortingFeature })
  const table = v9.useTable({ features: one, data, columns, ...query })
  expectTypeOf(table.state.sorting).toEqualTypeOf<v9.SortingState>()
})

test('it stays a table, and is a definition for the other hooks', () => {
  const tabbed = people.extend({ tab: f.oneOf(['a', 'b']) }).withPrefix('staff')
  useQueryTable(tabbed)
  expectTypeOf(useQueryParam(tabbed, 'tab')[0]).toEqualTypeOf<'a' | 'b' | undefined>()
  useQueryInput(people, 'age.min')
})

test('columns that are known only at run time', () => {
  const ids: string[] = []
  const table = defineTable({
    sort: ids,
    filters: Object.fromEntries(ids.map((id) => [id, f.string()])),
  })
  useQueryTable(table)
  expectTypeOf(table.parse('').page).toEqualTypeOf<number>()
  table.stringify({ page: 1, anything: 'a' })
})

test('mistakes do not compile', () => {
  // @ts-expect-error: not in the list
  defineTable({ sort: ['name'], defaultSort: [{ id: 'age', desc: true }] })
  // @ts-expect-error: not in the list
  defineTable({ hide: ['name'], defaultHide: ['age'] })
  // @ts-expect-error: the table's own name
  defineTable({ filters: { size: f.int() } })
  // @ts-expect-error: a schema is no field
  defineTable({ filters: { name: z.string() } })
  // @ts-expect-error: no such field
  defineTable({ filters: { name: f.string() }, fields: { nmae: { debounce: 0 } } })
  // @ts-expect-error: this would delay every click, and no typing
  useQueryTable(people, { debounce: 500 })
  // @ts-expect-error: part of a table is no table
  useQueryTable(people.pick('page'))
})
