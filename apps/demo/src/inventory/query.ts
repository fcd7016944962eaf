import * as f from '@querent/core/fields'
import { defineTable } from '@querent/react/table'
import { CATEGORIES } from '../catalog/forms'

const COLUMNS = ['name', 'category', 'colour', 'price', 'rating', 'stock', 'restocked'] as const

const where = f.conditions({
  stock: { value: f.int({ min: 0 }), operators: ['lt', 'gt'] },
  rating: { value: f.number({ min: 0, max: 5 }), operators: ['lt', 'gt'] },
  name: { value: f.string({ minLength: 1 }), operators: ['lacks'] },
})

/** The table's link. `where` spans several columns, so it is a field beside their filters. */
export const inventory = defineTable({
  sort: COLUMNS,
  hide: COLUMNS,
  filters: {
    category: f.oneOf(CATEGORIES),
    price: f.range(f.number({ min: 0 })),
    restocked: f.period(),
  },
  history: 'push',
  fields: { q: { history: 'replace' }, price: { history: 'replace' } },
}).extend({ where }, { fields: { page: { resetOn: ['where'] } } })

/** One item of `where`. */
export type Condition = (typeof inventory.defaults.where)[number]
