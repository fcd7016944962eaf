import { defineQuery } from '@querent/core'
import * as z from 'zod'
import { CATEGORIES } from '../catalog/forms'

const dollars = z.number().min(0).optional()

const schema = z.object({
  q: z.string().default(''),
  category: z.array(z.enum(CATEGORIES)).default([]),
  price: z
    .object({ min: dollars, max: dollars })
    .refine(({ min = 0, max = Infinity }) => min <= max, 'Min cannot be more than max'),
  inStock: z.boolean().default(false),
  rating: z.number().min(1).max(5).optional(),
  sort: z.enum(['popular', 'newest', 'price-asc', 'price-desc', 'rating']).default('popular'),
  view: z.enum(['grid', 'list']).default('grid'),
  page: z.int().min(1).default(1),
})

const FILTERS = ['q', 'category', 'price', 'inStock', 'rating'] as const

/** All that the listing shows. A click adds a history entry; typing and dragging do not. */
export const shop = defineQuery(schema, {
  arrayFormat: 'comma',
  fields: {
    q: { debounce: 300, aliases: ['search'] },
    category: { history: 'push', aliases: ['cat'] },
    price: { debounce: 200 },
    inStock: { history: 'push' },
    rating: { history: 'push' },
    sort: { history: 'push' },
    page: { history: 'push', resetOn: [...FILTERS, 'sort'] },
  },
  // Old links spell a price range `cost=50-200`.
  migrate(params) {
    const [, min, max] = params.get('cost')?.match(/^(\d+)-(\d+)$/) ?? []
    if (!min || !max) return
    params.delete('cost')
    params.set('price.min', min)
    params.set('price.max', max)
  },
})

/** The fields that narrow the listing: what the chips show and Clear all removes. */
export const filters = shop.pick(FILTERS)

const productSchema = z.object({ product: z.int().min(1).optional() })

/** The open product. It is a definition of its own, so opening one does not filter again. */
export const quickView = defineQuery(productSchema, { fields: { product: { history: 'push' } } })

/** Every key of the page, for the devtools. */
export const wholePage = shop.extend(productSchema)

/** The state of {@link shop}. */
export type ShopState = typeof shop.defaults

/** The state of {@link filters}. */
export type Filters = typeof filters.defaults
