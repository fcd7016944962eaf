import { enumScalar } from '../codec/scalars'
import { type BuilderOptions, type Defaulted, type Field, scalarField } from './field'

/**
 * One of a fixed list of strings or numbers.
 *
 * @example
 * const view = f.oneOf(['grid', 'list'], { default: 'grid' })
 */
export function oneOf<const Value extends string | number>(
  values: readonly Value[],
  options: NoInfer<BuilderOptions<Value> & Defaulted<Value>>,
): Field<Value>
export function oneOf<const Value extends string | number>(
  values: readonly Value[],
  options?: NoInfer<BuilderOptions<Value>>,
): Field<Value | undefined>
export function oneOf(
  values: readonly unknown[],
  options?: BuilderOptions<unknown>,
): Field<unknown> {
  return scalarField(enumScalar(values), options)
}
