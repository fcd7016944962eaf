import type { Pair } from '../wire/pairs'
import { readBack } from './entries'
import { fail, refuse } from './faults'
import type { Scalar } from './scalars'
import type { Shape } from './shape'

/** The shape of a value that fits in one pair. If its key is repeated, the first wins. */
export function singleShape({ type, expected, commaFree, decode, encode }: Scalar): Shape {
  return {
    type,
    commaFree,
    required: true,
    read(entries, faults) {
      const value = attempt(decode, entries[0].text)
      return value === undefined
        ? fail(faults, 'invalid-text', entries[0], `expected ${expected}`)
        : value
    },
    write(value, key, faults): Pair[] {
      const text = attempt(encode, value)
      return typeof text === 'string'
        ? [{ key, text }]
        : refuse(faults, key, value, `expected ${expected}`)
    },
  }
}

/**
 * For values that are not text: blank text, as an empty form input sends it, is absent and no fault.
 * It is `true` for a flag that is off by default, as in `?debug`.
 */
export function blankIsAbsent(shape: Shape): Shape {
  return {
    ...shape,
    read(entries, faults, base) {
      const { key, text } = entries[0]
      if (text.trim()) return shape.read(entries, faults, base)
      const value = shape.read(entries, [], base)
      const isMeant = typeof value === 'string' || shape.write(value, key, [])[0]?.text === text
      if (value !== undefined && isMeant) return value
      if (base === false) return readBack(shape, shape.write(true, key, []), key, [])
      const filled = entries.find((entry) => entry.text.trim())
      return filled && shape.read([filled], faults, base)
    },
  }
}

/** Runs a conversion that may be the user's own. A throw counts as a refusal. */
export function attempt<Input, Output>(
  convert: (input: Input) => Output,
  input: Input,
): Output | undefined {
  try {
    return convert(input)
  } catch {
    return undefined
  }
}
