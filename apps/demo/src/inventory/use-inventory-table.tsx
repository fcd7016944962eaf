import { type Period, resolvePeriod } from '@querent/core/fields'
import { useQueryParam } from '@querent/react'
import { useQueryTable } from '@querent/react/table'
import {
  columnFilteringFeature,
  columnVisibilityFeature,
  createColumnHelper,
  createFilteredRowModel,
  createPaginatedRowModel,
  createSortedRowModel,
  filterFn_equals,
  filterFn_inNumberRange,
  globalFilteringFeature,
  type ReactTable,
  rowPaginationFeature,
  rowSortingFeature,
  sortFn_alphanumeric,
  sortFn_datetime,
  sortFn_text,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import { useMemo } from 'react'
import { ProductArt } from '../catalog/product-art'
import { matchesText, type Product, products } from '../catalog/products'
import { capitalize, formatPrice } from '../ui/format'
import { type Condition, inventory } from './query'
import { restockedAt } from './restocks'

const features = tableFeatures({
  columnFilteringFeature,
  columnVisibilityFeature,
  globalFilteringFeature,
  rowPaginationFeature,
  rowSortingFeature,
  filteredRowModel: createFilteredRowModel(),
  sortedRowModel: createSortedRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
  sortFns: { alphanumeric: sortFn_alphanumeric, datetime: sortFn_datetime, text: sortFn_text },
})

/** The table that {@link useInventoryTable} gives. */
export type InventoryTable = ReactTable<typeof features, Product>

const column = createColumnHelper<typeof features, Product>()
const dayFormat = new Intl.DateTimeFormat('en-US', { month: 'short', day: 'numeric' })

const columns = column.columns([
  column.accessor('name', {
    cell: ({ row: { original } }) => (
      <span className="named">
        <ProductArt product={original} /> {original.name}
      </span>
    ),
  }),
  column.accessor('category', {
    cell: ({ getValue }) => capitalize(getValue()),
    filterFn: filterFn_equals,
  }),
  column.accessor('colour', {}),
  column.accessor('price', {
    cell: ({ getValue }) => formatPrice(getValue()),
    filterFn: filterFn_inNumberRange,
  }),
  column.accessor('rating', { cell: ({ getValue }) => getValue().toFixed(1) }),
  column.accessor('stock', { cell: ({ getValue }) => getValue() || <em>Sold out</em> }),
  column.accessor(restockedAt, {
    id: 'restocked',
    cell: ({ getValue }) => dayFormat.format(getValue()),
    filterFn(row, id, period: Period) {
      const { from, to } = resolvePeriod(period, Date.now())
      return from <= row.getValue<Date>(id) && row.getValue<Date>(id) <= to
    },
  }),
])

/** TanStack Table over the catalogue, with its state in the URL. */
export function useInventoryTable(): InventoryTable {
  const [where] = useQueryParam(inventory, 'where')
  const data = useMemo(
    () => products.filter((product) => where.every((condition) => meets(product, condition))),
    [where],
  )
  return useTable({
    features,
    columns,
    data,
    sortDescFirst: false,
    // The search reads the whole product, so once for each row is enough.
    getColumnCanGlobalFilter: ({ id }) => id === 'name',
    globalFilterFn: (row, _id, text: string) => matchesText(row.original, text),
    ...useQueryTable(inventory),
  })
}

function meets(product: Product, { id, operator, value }: Condition): boolean {
  if (id === 'name') return !product.name.toLowerCase().includes(value.toLowerCase())
  return operator === 'lt' ? product[id] < value : product[id] > value
}
