import { dateScalar } from '../codec/scalars'
import { type BuilderOptions, between, type Defaulted, type Field, scalarField } from './field'

/** What {@link date} takes. The bounds are inclusive. */
export interface DateOptions extends BuilderOptions<Date> {
  min?: Date
  max?: Date
}

/**
 * An instant, written as ISO text in UTC.
 *
 * @example
 * const since = f.date({ min: new Date('2020-01-01') })
 */
export function date(options: DateOptions & Defaulted<Date>): Field<Date>
export function date(options?: DateOptions): Field<Date | undefined>
export function date({ min, max, ...options }: DateOptions = {}): Field<unknown> {
  return scalarField(dateScalar, options, (value) => between(value, min, max))
}
