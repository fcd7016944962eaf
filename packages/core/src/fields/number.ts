import { numberScalar } from '../codec/scalars'
import { type BuilderOptions, between, type Defaulted, type Field, scalarField } from './field'

/** What {@link number} and {@link int} take. The bounds are inclusive. */
export interface NumberOptions extends BuilderOptions<number> {
  min?: number
  max?: number
}

/**
 * A finite decimal number.
 *
 * @example
 * const rating = f.number({ min: 0, max: 5 })
 */
export function number(options: NumberOptions & Defaulted<number>): Field<number>
export function number(options?: NumberOptions): Field<number | undefined>
export function number({ min, max, ...options }: NumberOptions = {}): Field<unknown> {
  return scalarField(numberScalar, options, (value) => between(value, min, max))
}

/**
 * A whole number that JavaScript holds exactly.
 *
 * @example
 * const page = f.int({ default: 1, min: 1 })
 */
export function int(options: NumberOptions & Defaulted<number>): Field<number>
export function int(options?: NumberOptions): Field<number | undefined>
export function int({ min, max, ...options }: NumberOptions = {}): Field<unknown> {
  const expected = 'a whole number'
  return scalarField({ ...numberScalar, expected }, options, (value) =>
    Number.isSafeInteger(value) ? between(value, min, max) : `expected ${expected}`,
  )
}
