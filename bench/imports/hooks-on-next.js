export { defineQuery } from '@querent/core'
export { useQueryParam, useQueryState } from '@querent/react'
export { QueryProvider } from '@querent/react/next'
