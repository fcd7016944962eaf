import { QueryError } from '../wire/error'
import { isDirect, rehearse } from './entries'
import { copy, equal } from './equality'
import type { Fault, Format, Shape } from './shape'

/** The text of a default that says "nothing" or "no bound", and so need not pass the checks. */
const NOTHING = /^(?:-?Infinity)?$/

/**
 * Gives a shape a default, and tells the definition what is wrong with it. `isRefused` says that the
 * validator itself gave no value for it.
 */
export function withDefault(
  shape: Shape,
  fallback: unknown,
  name: string,
  { context }: Format,
  isRefused?: boolean,
): Shape {
  const defaulted = { ...shape, fallback, required: false }
  if (fallback === undefined) return defaulted
  const found: Fault[] = []
  rehearse(shape, fallback, name, found)
  // The output of a one-way transform has no text to check, and a default needs none.
  context.faults.push(
    ...found.filter((fault) => counts(fault) || (isRefused && fault.code === 'not-reversible')),
  )
  return found.length && found.every(isAboutNothing) ? exempting(defaulted, fallback) : defaulted
}

/** Lets the text of a default that says "nothing" read as that default, though the checks refuse it. */
export function exempting(shape: Shape, fallback: unknown): Shape {
  const [pair, more] = fallback === undefined ? [] : shape.write(fallback, '', [])
  if (more || pair?.key !== '' || !NOTHING.test(pair.text)) return shape
  return {
    ...shape,
    read(entries, faults, base) {
      if (!entries.every((entry) => isDirect(entry) && entry.text === pair.text)) {
        return shape.read(entries, faults, base)
      }
      const found: Fault[] = []
      const value = shape.read(entries, found, base)
      return value === undefined || found.length ? copy(fallback) : value
    },
    write: (value, key, faults, base) =>
      shape.write(value, key, equal(value, fallback) ? [] : faults, base),
  }
}

/** What is wrong with an object's default, which is made of those of its leaves. */
export function defaultFaults(shape: Shape, name: string): Fault[] {
  const found: Fault[] = []
  rehearse(shape, shape.fallback, name, found, shape.fallback)
  return found.filter(counts)
}

/** Throws if there are faults in a default. */
export function throwInvalidDefault(issues: readonly Fault[]): void {
  const [first] = issues
  if (!first) return
  const code = first.code === 'async-schema' ? first.code : 'invalid-default'
  throw new QueryError(code, `Invalid default for ${first.message}`, issues)
}

function counts(fault: Fault): boolean {
  return fault.code !== 'not-reversible' && !isAboutNothing(fault)
}

function isAboutNothing({ code, text }: Fault): boolean {
  return code.startsWith('invalid') && NOTHING.test(text)
}
