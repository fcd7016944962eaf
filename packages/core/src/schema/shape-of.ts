import type { ShapeFactory } from '../codec/custom'
import { withDefault } from '../codec/defaults'
import { isPlainObject, own } from '../codec/equality'
import { listShape } from '../codec/list'
import { objectShape } from '../codec/object'
import { scalarsByType } from '../codec/scalars'
import type { Format, Shape } from '../codec/shape'
import { blankIsAbsent, singleShape } from '../codec/single'
import { foreignSchema, unsupportedType } from './errors'
import type { Blueprint } from './plan'
import { isZod, zodObjectParts, zodShape } from './zod'

/** Takes apart what was given to `defineQuery`. */
export function blueprintOf(schema: unknown): Blueprint {
  const blueprint = isZod(schema) ? zodObjectParts(schema) : own(schema, '~blueprint')
  if (blueprint) return blueprint as Blueprint
  if (!isZod(schema) && isForeign(schema)) throw foreignSchema('The schema')
  if (!isPlainObject(schema)) throw unsupportedType('The schema', 'not an object')
  return { members: schema }
}

/** Compiles one field: a zod schema, a codec, or a plain default whose type is read from it. */
export function shapeOf(source: unknown, format: Format, name: string): Shape {
  if (isZod(source)) return zodShape(source, format, name)
  const factory = own(source, '~querent') as ShapeFactory | undefined
  if (factory) return factory(format, name)
  if (isForeign(source)) throw foreignSchema(name)
  if (isPlainObject(source)) {
    const members = Object.entries(source).map(([member, part]) => ({
      name: member,
      shape: shapeOf(part, format, `${name}.${member}`),
    }))
    return objectShape(members, format)
  }
  return withDefault(plainShape(source, format, name), source, name)
}

function plainShape(source: unknown, format: Format, name: string): Shape {
  if (Array.isArray(source) || source instanceof Set) {
    const [example = ''] = source
    // The first item shows the type of the others. It is no default, so every leaf is written.
    const item = shapeOf(example, { ...format, keepDefault: true }, name)
    return listShape(item, format, source instanceof Set ? 'set' : 'array')
  }
  const type = source instanceof Date ? 'date' : typeof (source === undefined ? '' : source)
  const scalar = scalarsByType[type]
  if (!scalar) throw unsupportedType(name, source === null ? 'null' : type)
  return type === 'string' ? singleShape(scalar) : blankIsAbsent(singleShape(scalar))
}

function isForeign(schema: unknown): boolean {
  return '~standard' in Object(schema)
}
