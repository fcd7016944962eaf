export { parse, stringify } from '@querent/core/query'
