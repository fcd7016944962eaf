import { dateScalar, type Scalar } from '../codec/scalars'
import type { DateOptions } from './date'
import { between, type Defaulted, type Field, scalarField } from './field'

/** What {@link timestamp} takes. */
export interface TimestampOptions extends DateOptions {
  /** With `'s'` the link has whole seconds, and a part of one is dropped. The default is `'ms'`. */
  unit?: 'ms' | 's'
}

/**
 * An instant, written as the time since 1970. It also reads ISO text, which a date input sends.
 *
 * @example
 * const since = f.timestamp({ unit: 's' })
 */
export function timestamp(options: TimestampOptions & Defaulted<Date>): Field<Date>
export function timestamp(options?: TimestampOptions): Field<Date | undefined>
export function timestamp({ unit, min, max, ...options }: TimestampOptions = {}): Field<unknown> {
  const size = unit === 's' ? 1000 : 1
  const scalar: Scalar = {
    type: 'date',
    expected: `whole ${unit === 's' ? '' : 'milli'}seconds since 1970`,
    commaFree: true,
    decode(text) {
      if (!/^\s*-?\d+\s*$/.test(text)) return dateScalar.decode(text)
      const instant = new Date(Number(text) * size)
      return instant.toJSON() ? instant : undefined
    },
    encode: (value) => `${Math.floor((value as Date).getTime() / size)}`,
  }
  return scalarField(scalar, options, (value) => between(value, min, max))
}
