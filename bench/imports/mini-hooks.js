export { QueryProvider, useQueryParam, useQueryState } from '@querent/react/mini'
export * from './mini-define-query.js'
