import { useQueryHref, useQueryState } from '@querent/react'
import type { ReactElement } from 'react'
import { countOf } from '../ui/format'
import { Pagination } from '../ui/pagination'
import { ColumnHeader } from './column-header'
import { ConditionChips, ConditionForm } from './conditions'
import { CategorySelect, ColumnPicker, PageSizeSelect, PeriodSelect, PriceRange } from './controls'
import { inventory } from './query'
import { type InventoryTable, useInventoryTable } from './use-inventory-table'
import './product-table.css'

/** The catalogue as a table, with the rows, columns and order that the URL asks for. */
export function ProductTable(): ReactElement {
  const table = useInventoryTable()
  const [{ page }, set] = useQueryState(inventory)
  const href = useQueryHref(inventory)

  return (
    <main tabIndex={-1}>
      <div className="page-heading">
        <div>
          <h1>Inventory</h1>
          <p role="status">{countOf(table.getRowCount(), 'product')}</p>
        </div>
        <div className="toolbar">
          <button type="button" className="text-button" onClick={() => set(inventory.defaults)}>
            Reset
          </button>
          <PageSizeSelect table={table} />
        </div>
      </div>
      <div className="table-filters">
        <CategorySelect />
        <PriceRange />
        <PeriodSelect />
        <ConditionForm />
        <ConditionChips />
      </div>
      <div className="table-options">
        <ColumnPicker table={table} />
        <p>Shift-click to sort by several columns</p>
      </div>

      <Rows table={table} />

      <Pagination
        page={page + 1}
        pageCount={Math.max(1, table.getPageCount())}
        hrefOf={(number) => href({ page: number - 1 })}
        onChange={(number) => set({ page: number - 1 }, { scroll: true })}
      />
    </main>
  )
}

function Rows({ table }: { table: InventoryTable }): ReactElement {
  const { rows } = table.getRowModel()
  return (
    <div className="table">
      <table>
        <thead>
          <tr>
            <th scope="col">No.</th>
            {table.getVisibleLeafColumns().map((column) => (
              <ColumnHeader
                key={column.id}
                column={column}
                sortCount={table.state.sorting.length}
              />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.original.id}>
              <th scope="row">{row.original.id}</th>
              {row.getVisibleCells().map((cell) => (
                <td key={cell.id} data-column={cell.column.id}>
                  <table.FlexRender cell={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && <NoRows table={table} />}
    </div>
  )
}

function NoRows({ table }: { table: InventoryTable }): ReactElement {
  if (table.getRowCount() === 0) return <p className="empty">No product matches.</p>
  return (
    <p className="empty">
      This page is past the end.
      <button type="button" className="text-button" onClick={() => table.lastPage()}>
        Go to the last page
      </button>
    </p>
  )
}
