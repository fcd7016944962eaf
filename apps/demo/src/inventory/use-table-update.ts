import type { Patch, WriteOptions } from '@querent/core'
import { useQueryStore } from '@querent/react'
import { type InventoryState, inventory } from './query'

type TableUpdate = (patch: Patch<InventoryState>, options?: WriteOptions) => void

/** Changes which rows there are. It returns to the first page, and unlike `resetOn` keeps its size. */
export function useTableUpdate(): TableUpdate {
  const store = useQueryStore()
  return (patch, options) =>
    store.set(inventory, ({ page }) => ({ page: { ...page, number: 1 }, ...patch }), options)
}
