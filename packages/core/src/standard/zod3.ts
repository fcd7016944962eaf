// Reads the schemas of zod 3, which offers no JSON Schema.
import { type Check, checkedShape } from '../codec/check'
import { attempt } from '../codec/single'
import type { Outline } from '../schema/outline'
import { outlineShape, type Setting } from '../schema/outline-field'
import { isAsyncFunction, type StandardIssue, toCheck } from '../schema/standard-schema'
import { converted, defaulted, formatsOf, objectOf, refined } from './outlines'
import { withRest } from './rest'
import { unionOf } from './unions'

/** The union of the definitions that we read. Each `typeName` has only some of these. */
interface Zod3Def {
  typeName: string
  checks?: { kind: string }[]
  value: unknown
  values: Record<string, unknown>
  innerType: Zod3Schema
  type: Zod3Schema
  schema: Zod3Schema
  in: Zod3Schema
  out: Zod3Schema
  items: Zod3Schema[]
  rest: Zod3Schema | null
  keyType: Zod3Schema
  valueType: Zod3Schema
  options: Zod3Schema[]
  left: Zod3Schema
  right: Zod3Schema
  catchall: Zod3Schema
  unknownKeys: 'strip' | 'strict' | 'passthrough'
  effect: { type: 'refinement' | 'transform' | 'preprocess'; transform?: unknown }
  shape(): Record<string, Zod3Schema>
  defaultValue(): unknown
  catchValue(context: object): unknown
}

interface Zod3Schema {
  _def: Zod3Def
  safeParse(value: unknown): { data?: unknown; error?: { issues: StandardIssue[] } }
}

/** Whether a value is a schema of zod 3. */
export function isZod3(schema: object): schema is Zod3Schema {
  return typeof (schema as Partial<Zod3Schema>)._def?.typeName === 'string'
}

/** The outline of a schema of zod 3. */
export function zod3Outline(schema: Zod3Schema): Outline {
  if (!isZod3(Object(schema))) return { kind: 'unsupported', type: 'no zod schema' }
  const def = schema._def
  const type = def.typeName.replace(/^Zod/, '').toLowerCase()

  switch (type) {
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date': {
      const formats = formatsOf(def.checks?.map((check) => check.kind) ?? [])
      return { kind: 'scalar', type, formats, check: checkOf(schema) }
    }
    case 'literal':
      return { kind: 'enum', options: [def.value] }
    case 'null':
      return { kind: 'enum', options: [null] }
    case 'undefined':
      return { kind: 'enum', options: [undefined] }
    case 'enum':
    case 'nativeenum': {
      // A numeric TypeScript enum also maps its numbers back to their names, which zod refuses.
      const options = Object.values(def.values).filter((value) => !schema.safeParse(value).error)
      return { kind: 'enum', options }
    }
    case 'array':
      return refined({ kind: type, item: zod3Outline(def.type) }, checkWithout(schema, 'type'))
    case 'set':
      return refined(
        { kind: type, item: zod3Outline(def.valueType) },
        checkWithout(schema, 'valueType'),
      )
    case 'tuple': {
      const rest = def.rest ? zod3Outline(def.rest) : undefined
      return fullTuple(def.items.map(zod3Outline), rest)
    }
    case 'record':
      return { kind: type, key: zod3Outline(def.keyType), value: zod3Outline(def.valueType) }
    case 'object': {
      const object = objectOf(def.shape(), zod3Outline, def.unknownKeys !== 'strip')
      const hasRest = def.catchall._def.typeName !== 'ZodNever'
      return hasRest ? withRest(object, zod3Outline(def.catchall)) : object
    }
    case 'intersection':
      return { kind: type, sides: [zod3Outline(def.left), zod3Outline(def.right)] }
    case 'union':
    case 'discriminatedunion':
      return unionOf(def.options.map(zod3Outline), checkOf(schema))
    case 'optional':
    case 'nullable':
      return { kind: type, inner: zod3Outline(def.innerType) }
    case 'default':
      return defaulted(zod3Outline(def.innerType), def.defaultValue, checkOf(def.innerType))
    case 'catch': {
      const { error = { issues: [] } } = checkOf(def.innerType)(undefined)
      const given = (): unknown => attempt(def.catchValue, { error })
      return { kind: type, inner: zod3Outline(def.innerType), whole: checkOf(schema), given }
    }
    case 'readonly':
      return zod3Outline(def.innerType)
    case 'branded':
      return zod3Outline(def.type)
    case 'pipeline':
      return converted(zod3Outline(def.in), { forward: checkOf(def.out) })
    case 'effects':
      return effectOutline(schema)
    default:
      return { kind: 'unsupported', type }
  }
}

/** zod 3 refuses a tuple that ends early, even if its last items are optional. */
function fullTuple(items: Outline[], rest: Outline | undefined): Outline {
  const pad: Check = (read) => ({
    data: Object.assign(
      items.map(() => undefined),
      read,
    ),
  })
  return {
    kind: 'field',
    build(setting: Setting, name) {
      const shape = outlineShape({ kind: 'tuple', items, rest }, setting, name)
      return setting.asInput ? checkedShape(shape, pad) : shape
    },
  }
}

function effectOutline(schema: Zod3Schema): Outline {
  const { effect } = schema._def
  if (isAsyncFunction(effect.transform)) return { kind: 'async' }
  const inner = zod3Outline(schema._def.schema)
  const check = checkWithout(schema, 'schema')
  if (effect.type === 'preprocess') {
    return { kind: 'preprocess', inner, whole: checkOf(schema), prepare: check }
  }
  return effect.type === 'refinement' ? refined(inner, check) : converted(inner, { forward: check })
}

/** Not through `~standard`, which answers any throw by running again as a promise. */
function checkOf(schema: Zod3Schema): Check {
  return toCheck((value) => {
    const { data, error } = schema.safeParse(value)
    return { value: data, issues: error?.issues }
  })
}

/** The check of a copy of `schema` in which one part lets everything through. */
function checkWithout(schema: Zod3Schema, part: keyof Zod3Def): Check {
  const accept = ({ data }: { data: unknown }): object => ({ status: 'valid', value: data })
  const Schema = schema.constructor as new (def: object) => Zod3Schema
  return checkOf(new Schema({ ...schema._def, [part]: { _parse: accept, _parseSync: accept } }))
}
