import { useQueryInput } from '@querent/react'
import type { ReactElement } from 'react'
import { CATEGORIES } from '../catalog/forms'
import { capitalize } from '../ui/format'
import { SearchField } from '../ui/search-field'
import { inventory } from './query'
import type { InventoryTable } from './use-inventory-table'

const PERIODS = new Map([
  ['', 'Restocked any time'],
  ['24h', 'Last 24 hours'],
  ['7d', 'Last 7 days'],
  ['1mo', 'Last month'],
])

/** `q`. It is far from the table, and needs no link to it but the definition. */
export function InventorySearch(): ReactElement {
  return <SearchField label="Search inventory" {...useQueryInput(inventory, 'q').props} />
}

/** `category`. */
export function CategorySelect(): ReactElement {
  return (
    <select aria-label="Category" {...useQueryInput(inventory, 'category').props}>
      <option value="">All categories</option>
      {CATEGORIES.map((name) => (
        <option key={name} value={name}>
          {capitalize(name)}
        </option>
      ))}
    </select>
  )
}

/** `price`, a range. */
export function PriceRange(): ReactElement {
  const min = useQueryInput(inventory, 'price.min')
  const max = useQueryInput(inventory, 'price.max')
  const issue = min.issue ?? max.issue
  return (
    <fieldset className="input-group" aria-label="Price">
      <input aria-label="Min price" placeholder="Min $" inputMode="decimal" {...min.props} />
      <input aria-label="Max price" placeholder="Max $" inputMode="decimal" {...max.props} />
      <p role="alert">{issue && capitalize(issue.reason)}</p>
    </fieldset>
  )
}

/** `restocked`, a period. A link may ask for one that is not on offer, so that one is listed too. */
export function PeriodSelect(): ReactElement {
  const { props } = useQueryInput(inventory, 'restocked')
  return (
    <select aria-label="Restocked" {...props}>
      {[...new Set([...PERIODS.keys(), props.value])].map((period) => (
        <option key={period} value={period}>
          {PERIODS.get(period) ?? `Restocked: ${period}`}
        </option>
      ))}
    </select>
  )
}

/** `size`. A link's own size is listed too. */
export function PageSizeSelect({ table }: { table: InventoryTable }): ReactElement {
  const { pageSize } = table.state.pagination
  return (
    <select
      aria-label="Rows per page"
      value={pageSize}
      onChange={({ target }) => table.setPageSize(Number(target.value))}
    >
      {[...new Set([10, 25, 50, pageSize])].map((rows) => (
        <option key={rows} value={rows}>
          {rows} rows
        </option>
      ))}
    </select>
  )
}

/** `hide`. */
export function ColumnPicker({ table }: { table: InventoryTable }): ReactElement {
  return (
    <fieldset className="column-picker" aria-label="Columns">
      {table.getAllLeafColumns().map((column) => (
        <label key={column.id}>
          <input
            type="checkbox"
            checked={column.getIsVisible()}
            onChange={column.getToggleVisibilityHandler()}
          />
          {capitalize(column.id)}
        </label>
      ))}
    </fieldset>
  )
}
