import type { Codec, ShapeFactory } from '../codec/custom'
import { withDefault } from '../codec/defaults'
import type { Shape } from '../codec/shape'
import { attempt, blankIsAbsent, singleShape } from '../codec/single'
import { compound } from './compound'

/** What {@link codec} takes. */
export interface CodecOptions<Value> {
  /** Reads decoded text. Throw, or give `undefined`, to refuse it. */
  decode(text: string): Value | undefined
  /** Gives text that `decode` reads back. It is escaped for you. */
  encode(value: Value): string
  /** The value when the link has none. Without it the field is `Value | undefined`. */
  default?: Value
  /** Whether two values are the same, which decides whether one is left out as the default. */
  equals?(a: Value, b: Value): boolean
  /** Completes "expected …" in an issue's message. */
  expected?: string
}

/**
 * A field with a custom text form, for the plain shape of a definition. Needs no zod.
 *
 * @example
 * const color = codec({
 *   decode: (text) => (/^[\da-f]{6}$/.test(text) ? `#${text}` : undefined),
 *   encode: (value: string) => value.slice(1),
 *   default: '#000000',
 * })
 * defineQuery({ color }).stringify({ color: '#ff8800' }) // 'color=ff8800'
 */
export function codec<Value>(
  options: CodecOptions<Value> & { default: NoInfer<Value> },
): Codec<Value>
export function codec<Value>(options: CodecOptions<Value>): Codec<Value | undefined>
export function codec<Value>(options: CodecOptions<Value>): Codec<Value> {
  const single = singleShape({
    type: 'custom',
    expected: options.expected ?? 'a value that its codec accepts',
    decode(text) {
      const value = options.decode(text)
      // `Number` and `new Date` refuse by giving NaN.
      return Number.isNaN(value instanceof Date ? +value : value) ? undefined : value
    },
    encode: (value) => options.encode(value as Value),
  })
  const { equals } = options
  const shape: Shape = {
    ...blankIsAbsent(single),
    equals:
      equals &&
      ((value, base) =>
        base !== undefined && attempt((a) => equals(a as Value, base as Value), value)),
  }
  const factory: ShapeFactory = (format, name) =>
    options.default === undefined ? shape : withDefault(shape, options.default, name, format)
  return compound({ '~querent': factory })
}
