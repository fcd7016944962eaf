// Nothing here is annotated: with `declaration` on, TypeScript must be able to name each type.
import { codec, createPresets, createQueryStore, defineQuery, memoryHistory } from '@querent/core'
import * as f from '@querent/core/fields'
import { defineQuery as defineMini } from '@querent/core/mini'
import {
  useDeferredQuery,
  useQueryDraft,
  useQueryHref,
  useQueryInput,
  useQueryParam,
  useQueryPresets,
  useQueryState,
  useQueryStatus,
  useQueryStore,
} from '@querent/react'
import { QueryDevtools } from '@querent/react/devtools'
import * as mini from '@querent/react/mini'
import { NuqsAdapter } from '@querent/react/nuqs'
import { defineTable, useQueryTable } from '@querent/react/table'

export const color = codec({ decode: (text) => text, encode: (value: string) => value })
export const filters = defineQuery({ q: '', page: 1, price: { min: 0 }, color })
export const derived = filters.extend({ open: false }).pick('q', 'open').withPrefix('a')
export const { fields, safeParse, stringify } = filters
export const parsed = filters.safeParse('')
export const store = createQueryStore({ history: memoryHistory() })
export const result = store.set(filters, { page: 2 })

export const useFilters = () => useQueryState(filters)
export const useInline = () => useQueryState({ zoom: 1 })
export const usePage = () => useQueryParam(filters, 'page')
export const useOpen = () => useQueryParam('open', false)
export const useStatus = () => useQueryStatus(filters)
export const useDraft = () => useQueryDraft(filters)
export const useHref = () => useQueryHref(filters)
export const useStore = () => useQueryStore()
export const useAny = <Schema extends object>(schema: Schema) => useQueryState(schema)
export const defineAny = <Schema extends object>(schema: Schema) => defineQuery(schema)
export const presetsOf = (...args: Parameters<typeof createPresets>) => createPresets(...args)
export const usePresets = (...args: Parameters<typeof useQueryPresets>) => useQueryPresets(...args)
export const useInput = () => useQueryInput(filters, 'price.min')
export const useResults = () => useDeferredQuery(filters)

export const shape = { page: f.pageIndex(), sort: f.sort(['name']), price: f.range(f.int()) }
export const small = defineMini({ ...shape, when: f.period() })
export const useSmall = () => mini.useQueryState(small)
export const people = defineTable({ sort: ['name'], filters: { age: shape.price }, pageSize: 20 })
export const usePeople = () => useQueryTable(people)
export const components = { NuqsAdapter, QueryDevtools }

export function useChecked(): number {
  const [state, setState] = useQueryState(filters)
  // @ts-expect-error: a number
  setState({ page: '2' })
  return state.page
}
