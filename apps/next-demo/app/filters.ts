import { defineQuery } from '@querent/core'
import * as z from 'zod'

/** The kinds of country that a trail can cross. */
export const TERRAINS = ['coast', 'forest', 'moor', 'mountain'] as const

/** The orders that trails can be listed in. */
export const SORTS = ['name', 'distance', 'ascent'] as const

/** No trail is longer. */
export const LONGEST_KM = 30

/** The one definition. The page, the route handler and the client components all import it. */
export const filters = defineQuery(
  z.object({
    q: z.string().default(''),
    terrain: z.array(z.enum(TERRAINS)).default([]),
    maxKm: z.int().min(1).max(LONGEST_KM).default(LONGEST_KM),
    sort: z.enum(SORTS).default('name'),
    page: z.int().min(1).default(1),
  }),
  {
    fields: {
      q: { debounce: 300 },
      terrain: { history: 'push' },
      maxKm: { debounce: 200 },
      page: { resetOn: ['q', 'terrain', 'maxKm', 'sort'] },
    },
  },
)

/** The state of {@link filters}. */
export type Filters = typeof filters.defaults
