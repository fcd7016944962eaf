import type { ShapeFactory } from '../codec/custom'
import { attempt } from '../codec/single'
import { type ObjectOutline, type Outline, TEXT } from '../schema/outline'
import { outlineShape } from '../schema/outline-field'

const NO_KEYS: Outline = { kind: 'object', members: () => ({}), mindsExtras: true }

/** An object that also holds other keys. If their type has no URL form, writing one is refused. */
export function withRest(
  object: ObjectOutline,
  value: Outline,
  key: Outline = TEXT,
): ObjectOutline {
  const build: ShapeFactory = (format, name) => {
    const shapeOf = (outline: Outline) => outlineShape(outline, format, name)
    return attempt(shapeOf, { kind: 'record', key, value }) ?? shapeOf(NO_KEYS)
  }
  return { ...object, mindsExtras: true, rest: { kind: 'field', build } }
}
