// What `@querent/react` needs beyond the public API. The two are released together, and anything
// here may change in any release.
export { equal, isPlainObject, share } from './codec/equality'
export { bindPresets } from './features/presets'
export { watchWindow } from './history/window'
export { planOf } from './schema/define'
export { unknownField } from './schema/errors'
export { toSearch } from './schema/input'
export type { Plan } from './schema/plan'
export type { Reading } from './schema/read'
export { ANY_CHANGE, topicsOf } from './store/listeners'
export {
  createReader,
  type Snapshot,
  snapshotOfPairs,
  snapshotOfUrl,
} from './store/snapshot'
export { internalsOf, type StoreInternals } from './store/store'
export { openTransaction } from './store/transaction'
export { copyKeys, samePairs } from './wire/edit'
export { formatPairs } from './wire/pairs'
export { splitUrl, withSearch } from './wire/url'
