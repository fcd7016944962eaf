import { type Check, checkedShape } from '../codec/check'
import type { Codec, ShapeFactory } from '../codec/custom'
import { exempting, withDefault } from '../codec/defaults'
import { equal } from '../codec/equality'
import { asText } from '../codec/faults'
import type { Scalar } from '../codec/scalars'
import { blankIsAbsent, singleShape } from '../codec/single'
import { warnOfUnknownOptions } from '../wire/warn'

export { shapeOfField } from '../schema/define-mini'

/** A validated two-way type, made by a builder. It goes wherever a codec does. */
export interface Field<Value> extends Codec<Value> {}

/** What every builder takes. */
export interface BuilderOptions<Value> {
  /** The value when the link has none, or a function that gives it. Without it, `undefined`. */
  default?: Value | (() => Value)
  /** Gives `true` to accept a value, or else the reason for refusing it. */
  check?(value: Value): true | string
}

/** Options that have a default, so that the field is never `undefined`. */
export interface Defaulted<Value> {
  default: Value | (() => Value)
}

/** A builder's own demand on a value. It has the form of a user's `check`, which runs after it. */
export type Limit<Value> = (value: Value) => true | string

/**
 * Makes a field of a shape. `options` are what is left once the builder has taken out its own,
 * so any other gets a warning.
 */
export function field<Value>(
  build: ShapeFactory,
  options: BuilderOptions<Value> = {},
  limit?: Limit<Value>,
): Field<Value> {
  const { default: given, check } = options
  const factory: ShapeFactory = (format, name) => {
    const checked = checkedShape(checkedShape(build(format, name), toCheck(limit)), toCheck(check))
    // Only now is it known whether text may be blank.
    const shape = checked.type === 'string' ? blankIsAbsent(checked) : checked
    const fallback = typeof given === 'function' ? (given as () => Value)() : given
    if (given !== fallback)
      format.context.probes.push(() => !equal((given as () => Value)(), fallback))
    if (process.env.NODE_ENV !== 'production') {
      warnOfUnknownOptions(options, ['default', 'check'], `the builder of "${name}"`)
      withDefault(shape, fallback, name, format)
    }
    return fallback === undefined
      ? { ...shape, required: false, optional: shape.fallback === undefined }
      : { ...exempting(shape, fallback), required: false, fallback }
  }
  return { '~querent': factory }
}

/** Makes a field that fits in one pair. Unless it is text, blank text is absent. */
export function scalarField<Value>(
  scalar: Scalar,
  options?: BuilderOptions<Value>,
  limit?: Limit<Value>,
): Field<Value> {
  const shape = singleShape(scalar)
  return field(() => (scalar.type === 'string' ? shape : blankIsAbsent(shape)), options, limit)
}

/** Whether a size is within its bounds, as a {@link Limit} says it. `unit` follows the bound. */
export function between<Size>(size: Size, min?: Size, max?: Size, unit = ''): true | string {
  if (size < (min as Size)) return `expected at least ${asText(min)}${unit}`
  return size > (max as Size) ? `expected at most ${asText(max)}${unit}` : true
}

/** A user's function as a check. One that throws refuses the value. */
export function toCheck<Value>(test: Limit<Value> | undefined): Check | undefined {
  if (!test) return
  return (data) => {
    let answer: unknown
    try {
      answer = test(data as Value)
    } catch (error) {
      answer = error
    }
    return answer === true ? { data } : { error: { issues: [{ message: asText(answer) }] } }
  }
}
