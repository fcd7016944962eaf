import { defineQuery } from '@querent/core'
import * as z from 'zod'

/** The one definition that servers, loaders and components import. Data reads `n` and `f`. */
export const query = defineQuery(
  z.object({
    n: z.int().default(0),
    f: z.int().default(0),
    m: z.int().default(0),
    text: z.string().default(''),
    tags: z.array(z.string()).default([]),
  }),
)
