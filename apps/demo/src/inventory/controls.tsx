import { useQueryParam } from '@querent/react'
import type { ReactElement } from 'react'
import { CATEGORIES } from '../catalog/forms'
import { capitalize } from '../ui/format'
import { SearchField } from '../ui/search-field'
import { COLUMNS, type Column, inventory } from './query'
import { useTableUpdate } from './use-table-update'

/** `filter[q]`. */
export function InventorySearch(): ReactElement {
  const [filter] = useQueryParam(inventory, 'filter')
  const update = useTableUpdate()
  return (
    <SearchField
      label="Search inventory"
      value={filter.q}
      onChange={(q) => update({ filter: { ...filter, q } }, { history: 'replace', debounce: 300 })}
    />
  )
}

/** `filter[category]`. */
export function CategorySelect(): ReactElement {
  const [filter] = useQueryParam(inventory, 'filter')
  const update = useTableUpdate()
  return (
    <select
      aria-label="Category"
      value={filter.category ?? ''}
      onChange={({ target }) => {
        const category = CATEGORIES.find((name) => name === target.value)
        update({ filter: { ...filter, category } }, { history: 'push' })
      }}
    >
      <option value="">All categories</option>
      {CATEGORIES.map((name) => (
        <option key={name} value={name}>
          {capitalize(name)}
        </option>
      ))}
    </select>
  )
}

/** `page[size]`. A link may ask for a size that is not on offer, so that one is listed too. */
export function PageSizeSelect(): ReactElement {
  const [{ size }, setPage] = useQueryParam(inventory, 'page')
  return (
    <select
      aria-label="Rows per page"
      value={size}
      onChange={({ target }) => setPage({ number: 1, size: Number(target.value) })}
    >
      {[...new Set([10, 25, 50, size])].map((rows) => (
        <option key={rows} value={rows}>
          {rows} rows
        </option>
      ))}
    </select>
  )
}

/** `fields[products]`, which JSON:API calls a sparse fieldset. Without it, every column shows. */
export function ColumnPicker(): ReactElement {
  const [fields, setFields] = useQueryParam(inventory, 'fields')
  const shown: readonly Column[] = fields.products ?? COLUMNS

  function toggle(toggled: Column): void {
    const products = COLUMNS.filter((column) => shown.includes(column) !== (column === toggled))
    setFields(products.length === COLUMNS.length ? undefined : { products })
  }

  return (
    <fieldset className="column-picker" aria-label="Columns">
      {COLUMNS.map((column) => (
        <label key={column}>
          <input type="checkbox" checked={shown.includes(column)} onChange={() => toggle(column)} />
          {capitalize(column)}
        </label>
      ))}
    </fieldset>
  )
}
