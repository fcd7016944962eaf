import { defineQuery } from '@querent/core'
import { fromSchema } from '@querent/core/standard'
import { type } from 'arktype'
import * as v from 'valibot'
import { z } from 'zod'

export const filters = defineQuery(
  fromSchema(v.object({ page: v.optional(v.pipe(v.number(), v.minValue(1)), 1) })),
)
  .extend(fromSchema(z.object({ tags: z.array(z.string()).max(2).default([]) })))
  .extend(fromSchema(type({ ids: 'number[] <= 2', on: 'boolean = false' })))

const search = filters.stringify(filters.parse('page=0&tags=a&ids=1,x&on'))
if (search !== 'tags=a&ids=1&on=true') throw new Error(`The validators gave ${search}`)
