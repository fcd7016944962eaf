export type { Codec } from './codec/custom'
export type { ArrayFormat, FieldType } from './codec/shape'
export type { QueryStorage, StorageSource } from './features/archive'
export { type PersistOptions, persistQuery } from './features/persist'
export { createPresets, type PresetOptions, type Presets } from './features/presets'
export { type RawParams, type RawTransaction, rawParams } from './features/raw-params'
export { retainParams } from './features/retain'
export { type ParamChange, type Watcher, type Watchers, watchParams } from './features/watchers'
export { type CodecOptions, codec } from './fields/codec'
export { browserHistory, hashHistory } from './history/browser'
export type { HistoryAnswer, HistoryChange, HistoryWrite, QueryHistory } from './history/contract'
export { type MemoryHistory, memoryHistory } from './history/memory'
export { defineQuery } from './schema/define'
export type { FieldInfo, FieldName, ParseResult, QueryDefinition } from './schema/definition'
export type { AdaptedSchema, InferState, InferValue, JsonField, Patch } from './schema/infer'
export type { QueryInput } from './schema/input'
export { json } from './schema/json'
export type { FieldOptions, QueryOptions, UpdateOptions } from './schema/options'
export type { Path, PathValue } from './schema/paths'
export { createQueryStore } from './store/store'
export type {
  Draft,
  Middleware,
  MiddlewareContext,
  QueryStore,
  StoreOptions,
  Transaction,
  Update,
  WriteOptions,
  WriteResult,
} from './store/types'
export { type ErrorCode, type IssueCode, QueryError, type QueryIssue } from './wire/error'
export type { Nesting } from './wire/path'
