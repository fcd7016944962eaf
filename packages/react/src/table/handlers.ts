import type { Update } from '@querent/core'
import {
  type AnyTable,
  applyEdits,
  type Change,
  columnFiltersOf,
  type Entries,
  SEARCH,
  stillShown,
  type Values,
} from './entries'
import type { QueryTable, TableSlices, Updater } from './types'
import type { Keeper } from './use-entries'

type Handlers = Pick<QueryTable, Extract<keyof QueryTable, `on${string}`>>
type Edits = (table: AnyTable, state: Values, shown: Entries) => Map<string, unknown>

/** The table's `pagination`. */
export function paginationOf(page: number, size: number): TableSlices['pagination'] {
  return { pageIndex: page, pageSize: size }
}

/** The table's `columnVisibility`. */
export function visibilityOf(hide: readonly string[]): TableSlices['columnVisibility'] {
  return Object.fromEntries(hide.map((id) => [id, false]))
}

/** The table's `globalFilter`. */
export function searchOf({ q }: Values, entries: Entries): string {
  return (entries.get(SEARCH)?.given ?? q) as string
}

/** Turns each change that a table asks for into one write, made on the latest state. */
export function createHandlers(
  latest: { readonly current: AnyTable },
  set: (update: Update<Values>) => unknown,
  keeper: Keeper,
): Handlers {
  function edit(editsOf: Edits): void {
    const table = latest.current
    let change: Change | undefined
    set((state) => {
      const shown = stillShown(table, state, keeper.entries)
      change = applyEdits(table, state, shown, editsOf(table, state, shown))
      return change.patch
    })
    // Only now, since a write to a field ends that field's entry.
    if (change) keeper.keep(change.entries)
  }

  return {
    onSortingChange(update) {
      set(({ sort }) => ({ sort: resolve(update, sort) }))
    },
    onPaginationChange(update) {
      set(({ page, size }) => {
        const { pageIndex, pageSize } = resolve(update, paginationOf(page, size))
        return { page: pageIndex, size: pageSize }
      })
    },
    onColumnVisibilityChange(update) {
      set(({ hide }) => {
        const visibility = resolve(update, visibilityOf(hide))
        return {
          hide: Object.keys(visibility)
            .filter((id) => visibility[id] === false)
            .sort(),
        }
      })
    },
    onGlobalFilterChange(update) {
      edit((_table, state, shown) => new Map([[SEARCH, resolve(update, searchOf(state, shown))]]))
    },
    onColumnFiltersChange(update) {
      edit((table, state, shown) => {
        const before = columnFiltersOf(table, state, shown)
        const edits = new Map<string, unknown>(before.map(({ id }) => [id, undefined]))
        for (const { id, value } of resolve(update, before)) edits.set(id, value)
        return edits
      })
    },
  }
}

function resolve<Value>(update: Updater<Value>, old: Value): Value {
  return typeof update === 'function' ? (update as (old: Value) => Value)(old) : update
}
