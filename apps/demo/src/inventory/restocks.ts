import type { Product } from '../catalog/products'

const HOUR = 3_600_000
const openedAt = Date.now()

/** Made up, and counted from today, so that "the last 7 days" finds something on any day. */
export function hoursSinceRestock({ id }: Product): number {
  return ((id * 7919) % (120 * 24)) + 0.5
}

/** When a product last came in. */
export function restockedAt(product: Product): Date {
  return new Date(openedAt - hoursSinceRestock(product) * HOUR)
}
