import { useMemo, useState } from 'react'
import { useLatest } from '../hooks/use-latest'
import { useQueryState } from '../hooks/use-query-state'
import { type AnyTable, columnFiltersOf, type Entries, fieldOf, stillShown } from './entries'
import { createHandlers, paginationOf, searchOf, visibilityOf } from './handlers'
import type { OwnFields, QueryTable, SharedOptions, TableDefinition, TableSlices } from './types'
import { useEntries } from './use-entries'

/**
 * Keeps a TanStack Table's sorting, page, filters, search and hidden columns in the URL. Spread the
 * result into the options of version 8 or 9. The write options are defaults for its writes.
 *
 * @example
 * const table = useTable({ features, columns, data, ...useQueryTable(people) })
 */
export function useQueryTable<State extends OwnFields>(
  definition: TableDefinition<State>,
  options?: SharedOptions,
): QueryTable
export function useQueryTable(table: AnyTable, options?: SharedOptions): QueryTable {
  const [values, set] = useQueryState(table, options)
  const [entries, keeper] = useEntries(table)
  const latest = useLatest(table)
  const [handlers] = useState(() => createHandlers(latest, set, keeper))

  // A table works its rows out again for each slice that is new, so each keeps its identity alone.
  const { page, size, sort: sorting, hide } = values
  const shown = useMemo(() => stillShown(table, values, entries), [table, values, entries])
  const pagination = useMemo(() => paginationOf(page, size), [page, size])
  const columnVisibility = useMemo(() => visibilityOf(hide), [hide])
  const [columnFilters] = useQueryState(table, {
    select: (state) => columnFiltersOf(table, state, shown),
  })
  const initialState = useMemo(() => defaultSlicesOf(table), [table])

  return useMemo(() => {
    const globalFilter = searchOf(values, shown)
    return {
      ...handlers,
      state: { sorting, pagination, columnFilters, globalFilter, columnVisibility },
      initialState,
      autoResetPageIndex: false,
      filterIssues: issuesOf(table, shown),
    }
  }, [
    table,
    values,
    shown,
    handlers,
    sorting,
    pagination,
    columnFilters,
    columnVisibility,
    initialState,
  ])
}

function defaultSlicesOf(table: AnyTable): TableSlices {
  const { page, size, sort, q, hide } = table.defaults
  return {
    sorting: sort,
    pagination: paginationOf(page, size),
    columnFilters: columnFiltersOf(table, table.defaults, new Map()),
    globalFilter: q,
    columnVisibility: visibilityOf(hide),
  }
}

function issuesOf(table: AnyTable, entries: Entries): QueryTable['filterIssues'] {
  return Object.fromEntries(
    [...entries].flatMap(([id, { issue }]) => (issue ? [[fieldOf(table, id), issue]] : [])),
  )
}
