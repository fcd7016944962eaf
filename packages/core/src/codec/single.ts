import type { Pair } from '../wire/pairs'
import { readBack } from './entries'
import { fail, refuse } from './faults'
import type { Scalar } from './scalars'
import type { Entries, Fault, Shape } from './shape'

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
 * Reads a value as forms send it. Blank text that the shape has no value for is absent, and no fault.
 * It is `true` for a flag that is off by default, as in `?debug`. A ticked box beats its hidden twin.
 */
export function blankIsAbsent(shape: Shape): Shape {
  function readFirst(entries: Entries, faults: Fault[], base: unknown): unknown {
    const { key, text } = entries[0]
    if (text.trim()) return shape.read(entries, faults, base)
    const value = shape.read(entries, [], base)
    const isMeant = typeof value === 'string' || shape.write(value, key, [])[0]?.text === text
    if (value !== undefined && isMeant) return value
    const filled = entries.find((entry) => entry.text.trim())
    if (filled) return shape.read([filled], faults, base)
    if (base === false) return readBack(shape, shape.write(true, key, []), key, [])
  }
  return {
    ...shape,
    read(entries, faults, base) {
      const value = readFirst(entries, faults, base)
      const hasTwin = value === false && entries.length > 1
      return hasTwin ? entries.some((entry) => shape.read([entry], []) === true) : value
    },
    write(value, key, faults, base) {
      const pairs = shape.write(value, key, faults, base)
      // Reading would pass over its faults, and the value would be lost.
      if (pairs[0]?.text.trim() === '') readBack(shape, pairs, key, faults)
      return pairs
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
