import { QueryError } from '../wire/error'
import { readBack } from './entries'
import { copy } from './equality'
import type { Fault, Shape } from './shape'

/** Gives a shape a default, which must be a value that it can write and read back. */
export function withDefault(shape: Shape, fallback: unknown, name: string): Shape {
  if (fallback !== undefined) assertValidDefault(shape, fallback, name)
  return { ...shape, fallback, required: false }
}

/** Makes `caught` the value for bad text, and the default if the shape has none. Faults stay. */
export function withCatch(inner: Shape, caught: unknown, name: string): Shape {
  return {
    ...(inner.required || inner.members ? withDefault(inner, caught, name) : inner),
    read(entries, faults, base) {
      const known = faults.length
      const value = inner.read(entries, faults, base)
      return value === undefined && faults.length > known ? copy(caught) : value
    },
  }
}

/** Throws, naming the field, unless `shape` accepts `value`. */
export function assertValidDefault(
  shape: Shape,
  value: unknown,
  name: string,
  base?: unknown,
): void {
  const faults: Fault[] = []
  const pairs = shape.write(value, name, faults, base)
  if (!faults.length) readBack(shape, pairs, name, faults, base)
  // The output of a one-way transform has no text to check, and a default needs none.
  throwInvalidDefault(faults.filter((fault) => fault.code !== 'not-reversible'))
}

/** Throws if there are faults in a default. */
export function throwInvalidDefault(issues: readonly Fault[]): void {
  const [first] = issues
  if (!first) return
  const code = first.code === 'async-schema' ? first.code : 'invalid-default'
  throw new QueryError(code, `Invalid default for ${first.message}`, issues)
}
