import { defineQuery, memoryHistory } from '@querent/core'
import { QueryProvider, useQueryParam, useQueryState } from '@querent/react'
import {
  functionalUpdate,
  rowPaginationFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import { act, renderHook } from '@testing-library/react'
import { expect, test } from 'vitest'
import * as z from 'zod'

// The manual of 0.1 bound a table by hand, as below. Apps that copied it must keep working.
const tableQuery = defineQuery(
  z.object({
    sort: z.array(z.object({ id: z.string(), desc: z.boolean().default(false) })).default([]),
    pageIndex: z.int().min(0).default(0),
    pageSize: z.int().min(1).max(100).default(20),
  }),
  { fields: { pageIndex: { resetOn: ['sort'] } } },
)

const features = tableFeatures({ rowPaginationFeature, rowSortingFeature })
const columns = [{ accessorKey: 'name' }]

function usePeopleTable(data: { name: string }[], rowCount: number, query = tableQuery) {
  const [sorting, setSorting] = useQueryParam(query, 'sort')
  const [pagination, set] = useQueryState(query, {
    select: ({ pageIndex, pageSize }) => ({ pageIndex, pageSize }),
  })
  return useTable({
    features,
    columns,
    data,
    rowCount,
    manualSorting: true,
    manualPagination: true,
    state: { sorting, pagination },
    onSortingChange: setSorting,
    onPaginationChange: (update) =>
      set(({ pageIndex, pageSize }) => functionalUpdate(update, { pageIndex, pageSize })),
  })
}

const staffQuery = tableQuery.withPrefix('staff')
const guestQuery = tableQuery.withPrefix('guests')

test('two tables that are bound by hand', async () => {
  const history = memoryHistory('/?guests.pageIndex=1')
  const rows = [{ name: 'A' }]
  const { result } = renderHook(
    () => [usePeopleTable(rows, 200, staffQuery), usePeopleTable(rows, 50, guestQuery)] as const,
    { wrapper: ({ children }) => <QueryProvider history={history}>{children}</QueryProvider> },
  )
  await act(async () => result.current[0].nextPage())
  await act(async () => result.current[1].getColumn('name')?.toggleSorting(false))
  expect(history.url).toBe('/?staff.pageIndex=1&guests.sort.0.id=name')
  expect(result.current[1].state).toMatchObject({
    sorting: [{ id: 'name', desc: false }],
    pagination: { pageIndex: 0 },
  })
})
