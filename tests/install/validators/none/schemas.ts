// With no validator installed, and `skipLibCheck` off, our declarations must stand alone.
export { parse } from '@querent/core/query'
export { fromSchema } from '@querent/core/standard'
