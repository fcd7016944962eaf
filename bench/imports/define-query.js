export { defineQuery } from '@querent/core'
