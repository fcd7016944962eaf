import { matchesText, type Product, products } from '../catalog/products'
import type { Column, InventoryState } from './query'

/** What a JSON:API server would do with the query: filter, then sort by each key in turn. */
export function findRows({ filter, sort }: InventoryState): Product[] {
  return products
    .filter(({ category }) => !filter.category || category === filter.category)
    .filter((product) => matchesText(product, filter.q))
    .sort((a, b) => sort.reduce((order, key) => order || compareBy(key, a, b), 0))
}

function compareBy(key: InventoryState['sort'][number], a: Product, b: Product): number {
  const column = key.replace('-', '') as Column
  const order = Number(a[column] > b[column]) - Number(a[column] < b[column])
  return key === column ? order : -order
}
