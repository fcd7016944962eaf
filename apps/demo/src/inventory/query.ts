import { jsonApiQuery } from '@querent/core/json-api'
import * as z from 'zod'
import { CATEGORIES } from '../catalog/forms'

/** The attributes that can be shown and sorted by. */
export const COLUMNS = ['name', 'category', 'colour', 'price', 'rating', 'stock'] as const

/** One of {@link COLUMNS}. */
export type Column = (typeof COLUMNS)[number]

/** The table's link is a JSON:API query, so the same text could be sent to `/api/products`. */
export const inventory = jsonApiQuery(
  {
    sort: COLUMNS,
    fields: { products: COLUMNS },
    filter: z.object({ q: z.string().default(''), category: z.enum(CATEGORIES).optional() }),
    page: z.object({
      number: z.int().min(1).default(1),
      size: z.int().min(1).max(100).default(10),
    }),
  },
  { fields: { sort: { history: 'push' }, page: { history: 'push' } } },
)

/** The state of {@link inventory}. */
export type InventoryState = typeof inventory.defaults
