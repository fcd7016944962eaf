import type { ShapeFactory } from '../codec/custom'
import { isPlainObject, own } from '../codec/equality'
import type { Format, Shape } from '../codec/shape'
import { foreignSchema, unsupportedType } from './errors'
import { mapValues, type Outline } from './outline'
import { outlineBlueprint, outlineShape } from './outline-field'
import type { Blueprint } from './plan'
import { zodOutline } from './zod'
import { isZod } from './zod-schema'

/** Takes apart what was given to `defineQuery`. */
export function blueprintOf(schema: unknown): Blueprint {
  if (isZod(schema)) return outlineBlueprint(zodOutline(schema))
  const blueprint = own(schema, '~blueprint')
  if (blueprint) return blueprint as Blueprint
  if (isForeign(schema)) throw foreignSchema('The schema')
  if (!isPlainObject(schema) || own(schema, '~querent')) {
    throw unsupportedType('The schema', 'not an object')
  }
  return { members: schema }
}

/** Compiles one field: a zod schema, a field, a codec, or a plain default. */
export function shapeOf(source: unknown, format: Format, name: string): Shape {
  return outlineShape(outlineOf(source), format, name)
}

/** The outline of one field's source. */
export function outlineOf(source: unknown): Outline {
  if (isZod(source)) return zodOutline(source)
  const build = own(source, '~querent') as ShapeFactory | undefined
  if (build) return { kind: 'field', build }
  if (isForeign(source)) {
    return {
      kind: 'field',
      build(_format, name) {
        throw foreignSchema(name)
      },
    }
  }
  if (!isPlainObject(source)) return { ...plainOutline(source), absent: () => ({ data: source }) }
  return { kind: 'object', members: () => mapValues(source, outlineOf), mindsExtras: true }
}

/** The type that a plain default shows. */
function plainOutline(source: unknown = ''): Outline {
  if (!Array.isArray(source) && !(source instanceof Set)) {
    const type = source instanceof Date ? 'date' : typeof source
    return { kind: 'scalar', type: source === null ? 'null' : type }
  }
  // The first item shows the type of the others, and an infinite one that they may be so too.
  const [example = ''] = [...source]
    .filter((item) => item === Infinity || item === -Infinity)
    .concat([...source])
  // It is no default, so every leaf is written.
  const build: ShapeFactory = (format, name) =>
    shapeOf(example, { ...format, keepDefault: true }, name)
  return { kind: source instanceof Set ? 'set' : 'array', item: { kind: 'field', build } }
}

function isForeign(schema: unknown): boolean {
  return '~standard' in Object(schema)
}
