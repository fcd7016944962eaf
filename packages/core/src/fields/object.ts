import type { Codec, ShapeFactory } from '../codec/custom'
import { objectShape } from '../codec/object'
import type { InferValue } from '../schema/infer'
import { compound } from './compound'
import { type BuilderOptions, type Field, field, shapeOfField, toCheck } from './field'

/**
 * An object with a key for each member, as in `price.min=10`. It is always there, filled with its
 * members' defaults. A link that fails `check` resets all of it.
 *
 * @example
 * const view = f.object({ zoom: f.int({ default: 10 }), layer: f.string() })
 */
export function object<Members extends { readonly [Name in keyof Members]: Codec<unknown> }>(
  members: Members,
  options?: NoInfer<BuilderOptions<InferValue<Members>>>,
): Field<InferValue<Members>>
export function object(
  members: object,
  { check, ...options }: BuilderOptions<unknown> = {},
): Field<unknown> {
  const build: ShapeFactory = (format, name) => {
    const shapes = Object.entries(members).map(([member, part]) => ({
      name: member,
      shape: shapeOfField(part, format, `${name}.${member}`),
    }))
    return objectShape(shapes, format, toCheck(check))
  }
  return compound(field(build, options))
}
