import { dateScalar, type Scalar } from '../codec/scalars'
import { QueryError } from '../wire/error'
import { compound } from './compound'
import { type BuilderOptions, type Defaulted, type Field, scalarField } from './field'

type Unit = 'y' | 'mo' | 'w' | 'd' | 'h' | 'm' | 's'

/** Whole amounts, the largest unit first, as in `'15m'`, `'3mo'` or `'1w2d'`. */
type Duration = `${number}${Unit}` | `${number}${Unit}${number}${string}`

/** A time that ends now, or one between two instants. */
export type Period = { last: Duration } | { from: Date; to: Date }

// The lengths keep the longest duration within what a `Date` can hold.
const DURATION = /^(\d{1,4}y)?(\d{1,6}mo)?(\d{1,6}w)?(\d{1,6}d)?(\d{1,9}h)?(\d{1,9}m)?(\d{1,9}s)?$/
const EXPECTED = 'a duration such as 7d or 1w2d, or two instants in order'

const periodScalar: Scalar = {
  type: 'custom',
  expected: EXPECTED,
  commaFree: true,
  decode(text) {
    if (amountsOf(text)) return { last: text }
    const ends = text.split('..', 3)
    const [from, to] = ends.map(dateScalar.decode) as (Date | undefined)[]
    return ends.length === 2 && from && to && from <= to ? { from, to } : undefined
  },
  encode(value) {
    const { last, from, to } = value as { last?: string; from?: Date; to?: Date }
    if (last === undefined) return [from, to].map(dateScalar.encode).join('..')
    // A value with both forms would lose one.
    return amountsOf(last) && !from && !to ? last : undefined
  },
}

/**
 * A span of time: `7d` gives `{ last: '7d' }`, and two instants joined by `..` give `{ from, to }`.
 *
 * @example
 * const during = f.period({ default: { last: '24h' } })
 */
export function period(options: BuilderOptions<Period> & Defaulted<Period>): Field<Period>
export function period(options?: BuilderOptions<Period>): Field<Period | undefined>
export function period(options?: BuilderOptions<Period>): Field<unknown> {
  return compound(scalarField(periodScalar, options))
}

/**
 * The two ends of a period. It counts in UTC, so that a server and a browser agree.
 *
 * @example
 * const { from, to } = resolvePeriod({ last: '7d' }, new Date())
 */
export function resolvePeriod(value: Period, now: Date | number): { from: Date; to: Date } {
  if (!('last' in value) || value.last === undefined) return value as { from: Date; to: Date }
  const amounts = amountsOf(value.last)
  if (!amounts) throw new QueryError('invalid-value', `"${value.last}": expected ${EXPECTED}`)
  const [years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = amounts
  const start = monthsBefore(new Date(now), years * 12 + months)
  const length = (((weeks * 7 + days) * 24 + hours) * 60 + minutes) * 60 + seconds
  return { from: new Date(+start - length * 1000), to: new Date(now) }
}

/** How many of each unit a duration has, the largest first. */
function amountsOf(text: string): number[] | undefined {
  const parts = text ? DURATION.exec(text)?.slice(1) : undefined
  return parts?.map((part = '0') => Number.parseInt(part, 10))
}

function monthsBefore(instant: Date, months: number): Date {
  const earlier = new Date(instant)
  earlier.setUTCMonth(instant.getUTCMonth() - months)
  // A month before 31 March is the end of February, and `Date` has run over into March.
  if (earlier.getUTCDate() !== instant.getUTCDate()) earlier.setUTCDate(0)
  return earlier
}
