import type { Codec, ShapeFactory } from '../codec/custom'
import { withCompounds } from '../schema/compounds'

/** For a field whose value may be an object. It brings along the code for paths into one. */
export function compound<Value>(field: Codec<Value>): Codec<Value> {
  const build = field['~querent'] as ShapeFactory
  const factory: ShapeFactory = (format, name) => build(withCompounds(format), name)
  return { '~querent': factory }
}
