import { defineQuery } from '@querent/core'

export const filters = defineQuery({ page: 1 })
