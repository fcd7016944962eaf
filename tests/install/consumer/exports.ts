// Nothing here is annotated: with `declaration` on, TypeScript must be able to name each type.
import { codec, createPresets, createQueryStore, defineQuery, memoryHistory } from '@querent/core'
import {
  useQueryDraft,
  useQueryHref,
  useQueryParam,
  useQueryPresets,
  useQueryState,
  useQueryStatus,
  useQueryStore,
} from '@querent/react'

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

export function useChecked(): number {
  const [state, setState] = useQueryState(filters)
  // @ts-expect-error: a number
  setState({ page: '2' })
  return state.page
}
