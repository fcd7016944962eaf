import { defineQuery, json } from '@querent/core'
import { useQueryState } from '@querent/react'
import * as z from 'zod'

export const box = json(z.object({ x: z.number() }))
export const filters = defineQuery(
  z.object({ page: z.int().default(1), price: z.object({ min: z.number() }), box }),
)
export const useFilters = () => useQueryState(filters)

// @ts-expect-error: a number
filters.stringify({ page: '2' })
