import * as f from '@querent/core/fields'
import { defineTable } from '@querent/react/table'

/** Made in a module with no directive, which the server component and the client one both import. */
export const numbers = defineTable({
  sort: ['n'],
  filters: { n: f.range(f.int()) },
  pageSize: 3,
  shallow: false,
})
