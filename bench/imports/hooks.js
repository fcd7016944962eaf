export { defineQuery } from '@querent/core'
export { QueryProvider, useQueryParam, useQueryState } from '@querent/react'
