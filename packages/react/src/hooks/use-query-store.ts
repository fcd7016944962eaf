import type { QueryStore } from '@querent/core'
import { publicStore } from '@querent/core/internal'
import { useScope } from '../provider/scope'

/**
 * The provider's store, for transactions and for features such as presets. It causes no renders.
 *
 * @example
 * const store = useQueryStore()
 * const clearAll = () => store.transaction((tx) => { tx.reset(filters); tx.reset(sorting) })
 */
export function useQueryStore(): QueryStore {
  return publicStore(useScope().store)
}
