import { defineQuery } from '@querent/core'
import * as z from 'zod'

export const filters = defineQuery(z.object({ page: z.int().min(1).default(1) }))
