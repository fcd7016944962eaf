'use client'
import { useQueryTable } from '@querent/react/table'
import { stockFeatures, tableFeatures, useTable } from '@tanstack/react-table'
import { type ReactNode, useEffect, useState } from 'react'
import { numbers } from './numbers'

const features = tableFeatures({ ...stockFeatures })
const columns = [{ accessorKey: 'n', filterFn: () => true }]

export function NumberTable(rows: { data: { n: number }[]; rowCount: number }): ReactNode {
  const table = useTable({
    features,
    columns,
    ...rows,
    manualFiltering: true,
    manualSorting: true,
    manualPagination: true,
    ...useQueryTable(numbers),
  })
  const [isHydrated, setHydrated] = useState(false)
  useEffect(() => setHydrated(true), [])
  const column = table.getColumn('n')
  const [min, max] = (column?.getFilterValue() ?? []) as (string | number | undefined)[]

  return (
    <fieldset disabled={!isHydrated}>
      <output>{`page ${table.state.pagination.pageIndex + 1}: ${table.getRowModel().rows.map((row) => row.original.n)}`}</output>
      <input
        aria-label="Max"
        value={max ?? ''}
        onChange={(event) => column?.setFilterValue([min, event.target.value])}
      />
      <button type="button" onClick={() => column?.toggleSorting(true)}>
        Sort
      </button>
      <button type="button" onClick={() => table.nextPage()}>
        Next page
      </button>
    </fieldset>
  )
}
