import { useQueryStore } from '@querent/react'
import { filters, shop } from './query'

/** Clears every filter and keeps the sort and view. It is one transaction, so one Back undoes it. */
export function useClearFilters(): () => void {
  const store = useQueryStore()
  return () =>
    store.transaction(
      (tx) => {
        tx.reset(filters)
        tx.set(shop, { page: 1 })
      },
      { history: 'push' },
    )
}
