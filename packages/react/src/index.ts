export {
  useDeferredQuery,
  useQueryDraft,
  useQueryHref,
  useQueryInput,
  useQueryPresets,
  useQueryState,
  useQueryStatus,
} from './hooks/inline/hooks'
export { type ParamOptions, useQueryParam } from './hooks/inline/use-query-param'
export type { InputOptions, QueryControl } from './hooks/input/types'
export type { HookOptions } from './hooks/use-binding'
export type { QueryDraft } from './hooks/use-query-draft'
export type { HrefOptions, QueryHref } from './hooks/use-query-href'
export type { SetQueryParam } from './hooks/use-query-param'
export type { QueryPresets } from './hooks/use-query-presets'
export type { SetQueryState } from './hooks/use-query-state'
export type { QueryStatus } from './hooks/use-query-status'
export { QueryProvider, type QueryProviderProps } from './provider/provider'
export { useQueryStore } from './provider/scope'
