import type { ShapeFactory } from '../codec/custom'
import type { Outline } from '../schema/outline'
import { outlineBlueprint, outlineShape } from '../schema/outline-field'
import type { Blueprint } from '../schema/plan'
import type { StandardSchema } from '../schema/standard-schema'
import { zodOutline } from '../schema/zod'
import { isZod } from '../schema/zod-schema'
import { QueryError } from '../wire/error'
import { arkTypeOutline, isArkType } from './arktype'
import type { Adapted } from './infer'
import { readJsonSchema } from './json-schema'
import { isValibot, valibotOutline } from './valibot'
import { isZod3, zod3Outline } from './zod3'

/**
 * Makes a schema of zod 3, Valibot, ArkType or any library with Standard JSON Schema fit for
 * `defineQuery` and the hooks. An object schema can be a whole definition, and any schema a field.
 *
 * @example
 * const filters = defineQuery(
 *   fromSchema(v.object({ q: v.optional(v.string(), ''), page: v.optional(v.number(), 1) })),
 * )
 * filters.parse('?page=2') // { q: '', page: 2 }
 */
export function fromSchema<Schema extends StandardSchema>(schema: Schema): Adapted<Schema>
export function fromSchema(schema: StandardSchema): unknown {
  if (!('~standard' in Object(schema))) {
    const message =
      'fromSchema() takes a Standard Schema, such as one of zod 3.24 or later. A plain shape goes straight into defineQuery.'
    throw new QueryError('unsupported-type', message)
  }
  // It is read only when it is used, since `json()` takes a schema that has no outline too.
  const field: ShapeFactory = (format, name) =>
    outlineShape(outlineOf(schema) ?? readJsonSchema(schema).field, format, name)
  const blueprint = (): Blueprint =>
    outlineBlueprint(outlineOf(schema) ?? readJsonSchema(schema).root)
  return Object.defineProperty({ '~querent': field, '~schema': schema }, '~blueprint', {
    get: blueprint,
  })
}

/** The outline of a schema of a library whose own structure we can read. */
function outlineOf(schema: StandardSchema): Outline | undefined {
  if (isZod(schema)) return zodOutline(schema)
  if (isZod3(schema)) return zod3Outline(schema)
  if (isValibot(schema)) return valibotOutline(schema)
  if (isArkType(schema)) return arkTypeOutline(schema)
}
