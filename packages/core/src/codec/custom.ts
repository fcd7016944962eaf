import type { Format, Shape } from './shape'

/** Builds the shape of a field that brings its own. `name` is for error messages. */
export type ShapeFactory = (format: Format, name: string) => Shape

/** A field with its own text form, made by `codec` or by a builder. */
export interface Codec<Value> {
  /** Private to Querent. */
  readonly '~querent': unknown
  /** Carries the type. Never set. */
  readonly '~value'?: { readonly value: Value }
}
