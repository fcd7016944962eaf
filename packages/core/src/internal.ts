// What `@querent/react` needs beyond the public API. The two are released together, and anything
// here may change in any release.
export { equal, isPlainObject, isSameData, own, share } from './codec/equality'
export type { Fault, Shape } from './codec/shape'
export { bindPresets } from './features/presets'
export type { Keep, StoreHistory } from './history/contract'
export { addressWith, rewriteEntry, watchWindow } from './history/window'
export { withLeaf } from './schema/compounds'
export { defineInline } from './schema/define'
export { unknownField } from './schema/errors'
export { toSearch } from './schema/input'
export { UPDATE_OPTIONS } from './schema/options'
export { assertPath, pathOf } from './schema/paths'
export { type Field, type Plan, planOf } from './schema/plan'
export { createStoreCore, internalsOf, type StoreCore, type StoreInternals } from './store/core'
export { asGiven } from './store/draft'
export type { Ledger } from './store/ledger'
export { ANY_CHANGE, topicsOf } from './store/listeners'
export type { Outcome } from './store/outcome'
export { patching } from './store/patch'
export {
  type CancelReason,
  type Change,
  losersTo,
  overlay,
  type PendingWrite,
  without,
} from './store/pending'
export { type Reading, valueAt } from './store/reading'
export {
  createReader,
  isSamePlace,
  type Snapshot,
  snapshotOfPairs,
  snapshotOfUrl,
} from './store/snapshot'
export { publicStore } from './store/store'
export { openTransaction, transacting } from './store/transaction'
export { conclude } from './store/write'
export { copyKeys, samePairs } from './wire/edit'
export { formatPairs, type Pair } from './wire/pairs'
export { childKey, splitPath } from './wire/path'
export { splitUrl, withSearch } from './wire/url'
export { warnOfUnknownOptions } from './wire/warn'
