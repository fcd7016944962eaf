import { type Check, summary } from './check'
import { copy } from './equality'
import type { Fault, Shape } from './shape'

/** For a shape that reads a validator's input: what it cannot read, the validator gets as text. */
export function inputShape(inner: Shape): Shape {
  return {
    ...inner,
    required: false,
    read(entries, _faults, base) {
      const found: Fault[] = []
      const value = inner.read(entries, found, base)
      return found.length ? summary(entries).text : value
    },
  }
}

/**
 * After any fault in `inner`, the value is what the `whole` schema makes of the link's `input`. So a
 * catch function gets what its validator would give it. The faults stay.
 */
export function caughtShape(inner: Shape, input: Shape, whole: Check): Shape {
  return {
    ...inner,
    read(entries, faults, base) {
      const known = faults.length
      const value = inner.read(entries, faults, base)
      return faults.length > known ? copy(whole(input.read(entries, [], base)).data) : value
    },
  }
}
