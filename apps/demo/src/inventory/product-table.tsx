import { useQueryHref, useQueryState } from '@querent/react'
import type { ReactElement, ReactNode } from 'react'
import { ProductArt } from '../catalog/product-art'
import type { Product } from '../catalog/products'
import { capitalize, countOf, formatPrice } from '../ui/format'
import { Pagination, paginate } from '../ui/pagination'
import { ColumnHeader } from './column-header'
import { CategorySelect, ColumnPicker, PageSizeSelect } from './controls'
import { COLUMNS, type Column, inventory } from './query'
import { findRows } from './rows'
import './product-table.css'

const CELLS: Record<Column, (product: Product) => ReactNode> = {
  name: (product) => (
    <span className="named">
      <ProductArt product={product} /> {product.name}
    </span>
  ),
  category: ({ category }) => capitalize(category),
  colour: ({ colour }) => colour,
  price: ({ price }) => formatPrice(price),
  rating: ({ rating }) => rating.toFixed(1),
  stock: ({ stock }) => stock || <em>Sold out</em>,
}

/** The catalogue as a table, with the rows, columns and order that the URL asks for. */
export function ProductTable(): ReactElement {
  const [state, setState] = useQueryState(inventory)
  const href = useQueryHref(inventory)

  const { number, size } = state.page
  const rows = findRows(state)
  const { items, page, pageCount } = paginate(rows, number, size)
  const columns = [...new Set(state.fields.products ?? COLUMNS)]

  return (
    <main tabIndex={-1}>
      <div className="page-heading">
        <div>
          <h1>Inventory</h1>
          <p role="status">{countOf(rows.length, 'product')}</p>
        </div>
        <div className="toolbar">
          <CategorySelect />
          <PageSizeSelect />
        </div>
      </div>
      <div className="table-options">
        <ColumnPicker />
        <p>Shift-click to sort by several columns</p>
      </div>

      <div className="table">
        <table>
          <thead>
            <tr>
              <th scope="col">No.</th>
              {columns.map((column) => (
                <ColumnHeader key={column} column={column} />
              ))}
            </tr>
          </thead>
          <tbody>
            {items.map((product) => (
              <tr key={product.id}>
                <th scope="row">{product.id}</th>
                {columns.map((column) => (
                  <td key={column} data-column={column}>
                    {CELLS[column](product)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {items.length === 0 && <p className="empty">No product matches.</p>}
      </div>

      <Pagination
        page={page}
        pageCount={pageCount}
        hrefOf={(number) => href({ page: { number, size } })}
        onChange={(number) => setState({ page: { number, size } }, { scroll: true })}
      />
    </main>
  )
}
