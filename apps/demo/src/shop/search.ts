import { matchesText, type Product, products } from '../catalog/products'
import type { Filters, ShopState } from './query'

const ORDERS: Record<ShopState['sort'], (a: Product, b: Product) => number> = {
  popular: (a, b) => b.reviews * b.rating - a.reviews * a.rating,
  newest: (a, b) => b.id - a.id,
  'price-asc': (a, b) => a.price - b.price,
  'price-desc': (a, b) => b.price - a.price,
  rating: (a, b) => b.rating - a.rating || b.reviews - a.reviews,
}

/** The products that pass every filter. */
export function filterProducts({ q, category, price, inStock, rating = 0 }: Filters): Product[] {
  const { min = 0, max = Infinity } = price
  return products.filter(
    (product) =>
      (category.length === 0 || category.includes(product.category)) &&
      product.price >= min &&
      product.price <= max &&
      product.rating >= rating &&
      (!inStock || product.stock > 0) &&
      matchesText(product, q),
  )
}

/** The products to list, in order. */
export function searchProducts(state: ShopState): Product[] {
  return filterProducts(state).sort(ORDERS[state.sort])
}
