import { booleanScalar } from '../codec/scalars'
import { type BuilderOptions, type Defaulted, type Field, scalarField } from './field'

/**
 * `true` or `false`. It also reads `1`, `yes`, `on` and their opposites.
 *
 * @example
 * const inStock = f.boolean({ default: false })
 */
export function boolean(options: BuilderOptions<boolean> & Defaulted<boolean>): Field<boolean>
export function boolean(options?: BuilderOptions<boolean>): Field<boolean | undefined>
export function boolean(options?: BuilderOptions<boolean>): Field<unknown> {
  return scalarField(booleanScalar, options)
}
