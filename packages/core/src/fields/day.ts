import type { Scalar } from '../codec/scalars'
import { type BuilderOptions, between, type Defaulted, type Field, scalarField } from './field'

/** What {@link day} takes. The bounds are inclusive, and their time of day does not count. */
export interface DayOptions extends BuilderOptions<Date> {
  min?: Date
  max?: Date
}

const dayScalar: Scalar = {
  type: 'date',
  expected: 'a real day, such as 2026-03-01',
  commaFree: true,
  decode(text) {
    // With a time and no offset, `Date` reads local time. It also turns 30 February into 2 March.
    const midnight = new Date(`${text.trim()}T00:00`)
    return dayOf(midnight) === text.trim() ? midnight : undefined
  },
  encode: (value) => dayOf(value as Date),
}

/**
 * A day of the calendar, as a `Date` at local midnight. Its link, such as `2026-03-01`, is the same
 * day in every time zone. A time of day is dropped.
 *
 * @example
 * const stay = f.range(f.day({ min: new Date(2026, 0, 1) }))
 */
export function day(options: DayOptions & Defaulted<Date>): Field<Date>
export function day(options?: DayOptions): Field<Date | undefined>
export function day({ min, max, default: given, ...options }: DayOptions = {}): Field<unknown> {
  const fallback = typeof given === 'function' ? () => midnightOf(given()) : midnightOf(given)
  // Years have four digits, so the order of the texts is that of the days.
  return scalarField(
    dayScalar,
    { ...options, default: fallback as DayOptions['default'] },
    (value) => between(dayOf(value), min && dayOf(min), max && dayOf(max)),
  )
}

function midnightOf(date: Date | undefined): Date | undefined {
  return date instanceof Date ? new Date(new Date(date).setHours(0, 0, 0, 0)) : date
}

/** The day that the local calendar shows, if its year has four digits. */
function dayOf(date: Date): string | undefined {
  const utc = new Date(0)
  utc.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
  return utc.toJSON()?.match(/^\d{4}-\d\d-\d\d/)?.[0]
}
