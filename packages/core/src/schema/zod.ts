// The one module that knows zod's insides. It never imports zod: it reads the schemas it is given.
import { type Check, checkedShape, type Verdict } from '../codec/check'
import { convertedShape } from '../codec/converted'
import { withCatch, withDefault } from '../codec/defaults'
import { asText } from '../codec/faults'
import { listShape, tupleShape } from '../codec/list'
import { nullableShape } from '../codec/nullable'
import { objectShape, recordShape } from '../codec/object'
import { enumScalar, scalarsByType } from '../codec/scalars'
import type { Format, Shape } from '../codec/shape'
import { blankIsAbsent, singleShape } from '../codec/single'
import { unionShape, variantsShape } from '../codec/union'
import { asyncSchema, unsupportedType } from './errors'

interface Payload {
  value: unknown
  issues: unknown[]
}

/** The union of the definitions that we read. Each `type` has only some of these. */
interface ZodDef {
  type: string
  format?: string
  checks?: { _zod: { def: { format?: string; fn?: { [Symbol.toStringTag]?: string } } } }[]
  innerType: ZodSchema
  element: ZodSchema
  items: ZodSchema[]
  rest?: ZodSchema
  keyType: ZodSchema
  valueType: ZodSchema
  shape: Record<string, ZodSchema>
  catchall?: ZodSchema
  options: ZodSchema[]
  discriminator?: string
  partial?: boolean
  defaultValue?: unknown
  in: ZodSchema
  out: ZodSchema
  catchValue(context: object): unknown
  /** Set by {@link withOwnShape}. */
  '~querent'?: (schema: ZodSchema, name: string) => Shape
}

/** A schema of `zod` 4 or `zod/mini`. */
export interface ZodSchema {
  _zod: {
    def: ZodDef
    constr: new (def: ZodDef) => ZodSchema
    values?: Set<unknown>
    optin?: string
    parse(payload: Payload): Payload
    run(payload: Payload, context: object): Payload
  }
  safeParse(value: unknown): Verdict
}

const DATE_FORMAT = /^(?:date|time|datetime)$/
const COMMA_FREE_FORMAT = /^(?:date|time|datetime|email|[ug]uid|ulid|cuid2?|nanoid|ipv[46])$/

/** Whether a value is a schema of zod 4. */
export function isZod(value: unknown): value is ZodSchema {
  return Boolean((value as ZodSchema | undefined)?._zod)
}

/** The members and refinements of a zod object, or `undefined` for any other schema. */
export function zodObjectParts(schema: ZodSchema): { members: object; check?: Check } | undefined {
  const { type, shape, innerType, checks } = schema._zod.def
  if (type === 'readonly' && !checks?.length) return zodObjectParts(innerType)
  return type === 'object' ? { members: shape, check: ownChecks(schema, 'the object') } : undefined
}

/** Compiles a zod schema. `tag` is the discriminator of the union that it is a variant of. */
export function zodShape(schema: ZodSchema, format: Format, name: string, tag?: string): Shape {
  const { def, values } = schema._zod
  const { type } = def
  const shapeOf = (part: ZodSchema): Shape => zodShape(part, format, name)
  const refined = (shape: Shape): Shape => checkedShape(shape, ownChecks(schema, name))

  if (def['~querent']) return def['~querent'](schema, name)

  const scalar =
    type === 'enum' || type === 'literal' || type === 'null'
      ? // Before 4.5, `z.partialRecord` blanks the values of its key, and a fresh copy has them.
        enumScalar([...(values ?? new schema._zod.constr(def)._zod.values ?? [])])
      : scalarsByType[type === 'template_literal' ? 'string' : type]
  if (scalar) {
    assertSynchronous(schema, name)
    const formats = [def, ...(def.checks ?? []).map((check) => check._zod.def)]
    const has = (pattern: RegExp): boolean =>
      formats.some((part) => pattern.test(part.format ?? ''))
    const commaFree = scalar.commaFree || has(COMMA_FREE_FORMAT)
    const expected = has(/int/) ? 'a whole number' : scalar.expected
    // Decoding has proved the type, so zod is asked only if it has more to say.
    const hasMore = def.format || def.checks?.length || type === 'template_literal'
    const shape = checkedShape(
      singleShape({ ...scalar, commaFree, expected }),
      hasMore ? checkOf(schema) : undefined,
    )
    return scalar.type === 'string' && !has(DATE_FORMAT) ? shape : blankIsAbsent(shape)
  }

  switch (type) {
    case 'optional':
    case 'default':
    case 'prefault': {
      const inner = refined(shapeOf(def.innerType))
      const optional = inner.optional || type === 'optional'
      const { data, error } = checkOf(schema)(undefined)
      return withDefault({ ...inner, optional }, error ? def.defaultValue : data, name)
    }
    case 'catch': {
      const caught = def.catchValue({ issues: [], error: { issues: [] } })
      return withCatch(refined(shapeOf(def.innerType)), caught, name)
    }
    case 'nonoptional':
      return { ...refined(shapeOf(def.innerType)), optional: false, required: true }
    case 'readonly':
      return refined(shapeOf(def.innerType))
    case 'nullable':
      return refined(nullableShape(shapeOf(def.innerType)))
    case 'array':
      return refined(listShape(shapeOf(def.element), format))
    case 'set':
      return refined(listShape(shapeOf(def.valueType), format, type))
    case 'tuple':
      return refined(
        tupleShape(def.items.map(shapeOf), def.rest ? shapeOf(def.rest) : undefined, format),
      )
    case 'record': {
      // A record over an enum must have every key, so it is an object that has no default.
      const names = [...(def.keyType._zod.values ?? [])]
      const value = shapeOf(def.valueType)
      if (!names.length || def.partial)
        return refined(recordShape(shapeOf(def.keyType), value, format))
      const members = names.map((member) => ({ name: String(member), shape: value }))
      return refined({ ...objectShape(members, format), fallback: undefined, required: true })
    }
    case 'object': {
      // The extra keys of a loose object would be lost without a word.
      if (def.catchall && def.catchall._zod.def.type !== 'never')
        throw unsupportedType(name, 'loose object')
      const members = Object.entries(def.shape).map(([member, part]) => {
        const shape = zodShape(part, format, `${name}.${member}`)
        // A tag is always written, since it alone tells the variants apart.
        return {
          name: member,
          shape: member === tag && !shape.optional ? { ...shape, required: true } : shape,
        }
      })
      return objectShape(members, format, ownChecks(schema, name))
    }
    case 'union': {
      const options = def.options.map((option) => zodShape(option, format, name, def.discriminator))
      if (def.discriminator) return refined(variantsShape(options, def.discriminator))
      if (options.some((option) => option.child)) break
      return refined(unionShape(options))
    }
    case 'pipe':
      return pipeShape(schema, shapeOf)
  }
  throw unsupportedType(name, type)
}

function pipeShape(schema: ZodSchema, shapeOf: (part: ZodSchema) => Shape): Shape {
  const { def } = schema._zod
  if (def.in._zod.def.type === 'transform') {
    return convertedShape(shapeOf(def.out), { forward: checkOf(schema), prefersText: true })
  }
  // The inner shape has already run `def.in`, and running it again would transform twice.
  const passThrough = { _zod: { run: (payload: Payload) => payload } } as unknown as ZodSchema
  const rest = new schema._zod.constr({ ...def, in: passThrough })
  return convertedShape(shapeOf(def.in), {
    forward: checkOf(rest),
    backward:
      def.out._zod.def.type === 'transform' ? undefined : (value) => encodeWith(rest, value),
  })
}

/** Runs a schema's codecs backwards. Gives `undefined` for a value of the wrong type. */
export function encodeWith(schema: ZodSchema, value: unknown): unknown {
  const context = { direction: 'backward', skipChecks: true, async: false }
  const result = schema._zod.run({ value, issues: [] }, context)
  return result.issues.length ? undefined : result.value
}

/** Whether a schema makes something of `undefined`: it is optional, or has a default. */
export function hasDefault(schema: ZodSchema): boolean {
  return Boolean(schema._zod.optin)
}

/** A copy of a schema that validates as before and is compiled by `build`. */
export function withOwnShape(schema: ZodSchema, build: ZodDef['~querent']): ZodSchema {
  return new schema._zod.constr({ ...schema._zod.def, '~querent': build })
}

/** A schema as a check. A refinement that throws, or is async, refuses the value. */
export function checkOf(schema: ZodSchema): Check {
  return (value) => {
    try {
      return schema.safeParse(value)
    } catch (error) {
      const message = asText(error)
      return message.includes('Promise during sync')
        ? { code: 'async-schema', error: { issues: [asyncSchema('its schema')] } }
        : { error: { issues: [{ message }] } }
    }
  }
}

/** A container's own refinements, without its parts, which have been validated one by one. */
function ownChecks(schema: ZodSchema, name: string): Check | undefined {
  if (!schema._zod.def.checks?.length) return
  assertSynchronous(schema, name)
  const checksAlone = new schema._zod.constr(schema._zod.def)
  checksAlone._zod.parse = (payload) => payload
  return checkOf(checksAlone)
}

function assertSynchronous(schema: ZodSchema, name: string): void {
  for (const check of schema._zod.def.checks ?? []) {
    if (check._zod.def.fn?.[Symbol.toStringTag] === 'AsyncFunction') throw asyncSchema(name)
  }
}
