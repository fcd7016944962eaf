import * as v9 from '@tanstack/react-table'
import * as v8 from '@tanstack/react-table-8'
import { act } from '@testing-library/react'
import { vi } from 'vitest'
import { useQueryStore } from '../src/index'
import { useQueryTable } from '../src/table/index'
import { modes, renderAt } from './render'

/** Fifty people, aged 20 to 69. */
export const people = Array.from({ length: 50 }, (_, index) => ({
  name: `${['Ada', 'Bob'][index % 2]} ${index}`,
  age: 20 + index,
  team: ['red', 'green', 'blue'][index % 3],
  level: index % 5,
  active: index < 10,
  note: `note ${index}`,
}))

const columns = [
  { accessorKey: 'name', filterFn: 'includesString' },
  { accessorKey: 'age', filterFn: 'inNumberRange' },
  { accessorKey: 'team', filterFn: (row, id, teams) => teams.includes(row.getValue(id)) },
  { accessorKey: 'level', filterFn: 'equals' },
  { accessorKey: 'active', filterFn: 'equals' },
  { accessorKey: 'note', filterFn: 'includesString' },
]

const features = v9.tableFeatures({
  ...v9.stockFeatures,
  filteredRowModel: v9.createFilteredRowModel(),
  sortedRowModel: v9.createSortedRowModel(),
  paginatedRowModel: v9.createPaginatedRowModel(),
  filterFns: v9.filterFns,
  sortFns: v9.sortFns,
})

const rowModels = {
  getCoreRowModel: v8.getCoreRowModel(),
  getFilteredRowModel: v8.getFilteredRowModel(),
  getSortedRowModel: v8.getSortedRowModel(),
  getPaginationRowModel: v8.getPaginationRowModel(),
}

const versions = {
  8: (options) => v8.useReactTable({ columns, ...rowModels, ...options }),
  9: (options) => v9.useTable({ columns, features, ...options }),
}

/** Each major of TanStack Table, in each mode of React, with the function that opens a table. */
export const tables = Object.entries(versions).flatMap(([version, useTable]) =>
  modes.map(([mode, Mode]) => [`TanStack Table ${version}, ${mode}`, opener(useTable, Mode)]),
)

function opener(useTable, Mode) {
  function Table({ definition, hook, options, view }) {
    const query = useQueryTable(definition, hook)
    const table = useTable({ data: people, ...query, ...options?.(query) })
    Object.assign(view, {
      query,
      table,
      ages: table.getRowModel().rows.map((row) => row.original.age),
      column: (id) => table.getColumn(id),
    })
    return null
  }

  return (url, definition, { beside, hook, options, ...provider } = {}) => {
    const view = { beside: {} }
    const ui = (props) => (
      <>
        <Table definition={definition} hook={hook} options={options} view={view} {...props} />
        {beside && <Table definition={beside} view={view.beside} />}
        <Store view={view} />
      </>
    )
    const { history, rerender } = renderAt(url, ui(), { Mode, ...provider })
    return Object.assign(view, { history, update: (props) => step(() => rerender(ui(props))) })
  }
}

function Store({ view }) {
  view.store = useQueryStore()
  return null
}

/** Runs `run`, and then the fake clock for `ms`. */
export const step = (run, ms = 0) =>
  act(async () => {
    run()
    await vi.advanceTimersByTimeAsync(ms)
  })
