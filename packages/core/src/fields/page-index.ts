import { numberScalar, type Scalar } from '../codec/scalars'
import { type BuilderOptions, type Field, scalarField } from './field'

const pageScalar: Scalar = {
  type: 'number',
  expected: 'a page: from 1 in a link, and from 0 in the state',
  commaFree: true,
  decode(text) {
    const page = numberScalar.decode(text) as number
    return Number.isSafeInteger(page) && page > 0 ? page - 1 : undefined
  },
  encode: (index) => (Number.isInteger(index) ? `${(index as number) + 1}` : undefined),
}

/**
 * A page that counts from 0 in the state, as tables do, and from 1 in the link, as people do.
 *
 * @example
 * defineQuery({ page: f.pageIndex() }).parse('?page=3') // { page: 2 }
 */
export function pageIndex({
  default: fallback = 0,
  ...options
}: BuilderOptions<number> = {}): Field<number> {
  return scalarField(pageScalar, { ...options, default: fallback })
}
