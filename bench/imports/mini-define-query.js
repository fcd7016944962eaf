export { boolean, int, list, oneOf, string } from '@querent/core/fields'
export { defineQuery } from '@querent/core/mini'
