import { defineQuery } from '@querent/core'
import { fromSchema } from '@querent/core/standard'
import { useQueryParam, useQueryState } from '@querent/react'
import * as v from 'valibot'
import { z } from 'zod'

export const paging = fromSchema(z.object({ page: z.number().default(1) }))
export const price = fromSchema(v.object({ price: v.object({ min: v.number() }) }))
export const filters = defineQuery(paging).extend(price)
export const useFilters = () => useQueryState(filters)
export const usePrice = () => useQueryState(price)

export function useChecked(): [number, number | undefined] {
  const [{ page }, setState] = useQueryState(paging)
  const [zoom] = useQueryParam('zoom', fromSchema(v.number()))
  // @ts-expect-error: a number
  setState({ page: '2' })
  return [page, zoom]
}
