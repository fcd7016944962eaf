import type { Check } from '../codec/check'
import type { ShapeFactory } from '../codec/custom'
import { asyncSchema } from '../schema/errors'
import type { Blueprint } from '../schema/plan'
import { blueprintOf, shapeOf } from '../schema/shape-of'
import { isZod } from '../schema/zod'
import { QueryError } from '../wire/error'
import { arkTypeOutline, isArkType } from './arktype'
import { outlineShape, rulesOf } from './compile'
import type { Adapted } from './infer'
import { readJsonSchema } from './json-schema'
import type { ObjectOutline, Outline } from './outline'
import type { StandardSchema } from './protocol'
import { isValibot, valibotOutline } from './valibot'
import { isZod3, zod3Outline } from './zod3'

/** The two ways in which a schema is used: as a whole definition, and as one field. */
interface Adapter {
  blueprint(): Blueprint
  field: ShapeFactory
}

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
  const { blueprint, field } = adapterOf(schema)
  // A getter, since it throws for a schema that is no object, and that is still a good field.
  return Object.defineProperty({ '~querent': field }, '~blueprint', { get: blueprint })
}

function adapterOf(schema: StandardSchema): Adapter {
  if (!('~standard' in Object(schema))) {
    const message = 'fromSchema() takes a Standard Schema, such as one of zod 3.24 or later.'
    throw new QueryError('unsupported-type', message)
  }
  if (isZod(schema)) {
    return {
      blueprint: () => blueprintOf(schema),
      field: (format, name) => shapeOf(schema, format, name),
    }
  }
  if (isZod3(schema)) return outlineAdapter(zod3Outline(schema))
  if (isValibot(schema)) return outlineAdapter(valibotOutline(schema))
  if (isArkType(schema)) return outlineAdapter(arkTypeOutline(schema))
  return wholeSchemaAdapter(readJsonSchema(schema))
}

function outlineAdapter(outline: Outline): Adapter {
  return {
    field: factoryOf(outline),
    blueprint() {
      const object = asObject(outline)
      return { members: membersOf(object, factoryOf), check: rulesOf(object) }
    },
  }
}

function wholeSchemaAdapter({ outline, check }: { outline: Outline; check: Check }): Adapter {
  // Rules pause while a required field is missing. This one validates the other fields too.
  const neverMissing =
    (member: Outline): ShapeFactory =>
    (format, name) => ({ ...outlineShape(member, format, name), required: false })
  return {
    field: factoryOf({ kind: 'refined', inner: outline, check }),
    blueprint: () => ({ members: membersOf(asObject(outline), neverMissing), check }),
  }
}

function factoryOf(outline: Outline): ShapeFactory {
  return (format, name) => outlineShape(outline, format, name)
}

function membersOf({ members }: ObjectOutline, build: typeof factoryOf): object {
  return Object.fromEntries(members.map(([name, member]) => [name, { '~querent': build(member) }]))
}

function asObject(outline: Outline): ObjectOutline {
  if (outline.kind === 'object') return outline
  if (outline.kind === 'async') throw asyncSchema('the object')
  const message = 'A definition needs an object schema, with no transform or default on the whole.'
  throw new QueryError('unsupported-type', message)
}
