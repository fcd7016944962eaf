// Reads any other library through Standard JSON Schema. Such a schema can only be run whole, so
// its JSON Schema gives the structure, and the schema itself is a rule on the result.
import type { Check } from '../codec/check'
import { own } from '../codec/equality'
import { asText } from '../codec/faults'
import { QueryError } from '../wire/error'
import { defaulted, type Outline, objectOf, unionOf } from './outline'
import { type StandardSchema, standardCheck } from './protocol'

interface JsonSchema {
  $ref?: string
  type?: string | string[]
  const?: unknown
  enum?: unknown[]
  anyOf?: JsonSchema[]
  oneOf?: JsonSchema[]
  default?: unknown
  format?: string
  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  items?: JsonSchema | boolean
  prefixItems?: JsonSchema[]
  minItems?: number
  properties?: Record<string, JsonSchema>
  required?: string[]
  propertyNames?: JsonSchema
  additionalProperties?: JsonSchema | boolean
}

const accept: Check = (data) => ({ data })

/** The outline of a schema's input, and the check of a whole value against the schema itself. */
export function readJsonSchema(schema: StandardSchema): { outline: Outline; check: Check } {
  const root = jsonSchemaOf(schema)
  const check = standardCheck(schema)
  const outline = withMadeDefaults(withOwnDefault(outlineOf(root, root, []), root.default), check)
  return { outline, check: partialCheck(check, outline) }
}

/** JSON Schema has no place for a default that a function makes, so we ask the schema. */
function withMadeDefaults(outline: Outline, check: Check): Outline {
  if (outline.kind !== 'object') return outline
  const { data: defaults } = check({})
  return objectOf(Object.fromEntries(outline.members), (member, name) =>
    member.kind === 'optional' ? defaulted(member.inner, own(defaults, name), accept) : member,
  )
}

/** Checks a value that may lack required parts, as a link is free to, and leaves it as it is. */
function partialCheck(check: Check, outline: Outline): Check {
  return (value) => {
    const input = declaredPart(value, outline)
    const { error, code = 'invalid-value' } = check(input)
    const issues = error?.issues.filter(({ path = [] }) => !isMissing(input, outline, path))
    return issues?.length ? { code, error: { issues } } : { data: value }
  }
}

function jsonSchemaOf(schema: StandardSchema): JsonSchema {
  const { vendor, jsonSchema } = schema['~standard']
  try {
    if (jsonSchema) return jsonSchema.input({ target: 'draft-2020-12' }) as JsonSchema
  } catch (error) {
    const message = `fromSchema() could not get a JSON Schema from ${vendor}. ${asText(error)}`
    throw new QueryError('unsupported-type', message)
  }
  const message = `fromSchema() needs Standard JSON Schema, which this schema of ${vendor} lacks.`
  throw new QueryError('unsupported-type', message)
}

/** `trail` holds the references that led here. */
function outlineOf(json: JsonSchema, root: JsonSchema, trail: readonly string[]): Outline {
  const partOf = (part: JsonSchema): Outline => outlineOf(part, root, trail)
  const slotOf = (part: JsonSchema, isRequired: boolean): Outline =>
    isRequired
      ? withOwnDefault(partOf(part), part.default)
      : defaulted(partOf(part), part.default, accept)
  const { $ref, type, properties, prefixItems } = json

  if ($ref) {
    const target = $ref.split('/').slice(1).map(decodePointer).reduce<unknown>(own, root)
    if (trail.includes($ref)) return { kind: 'unsupported', type: 'recursive' }
    if (!target || !$ref.startsWith('#')) return { kind: 'unsupported', type: $ref }
    return outlineOf(target, root, [...trail, $ref])
  }
  if ('const' in json || json.enum) return { kind: 'enum', options: json.enum ?? [json.const] }
  const options = Array.isArray(type)
    ? type.map((each) => ({ ...json, type: each }))
    : (json.anyOf ?? json.oneOf)
  if (options) return unionOf(options.map(partOf))

  switch (type) {
    case 'null':
      return { kind: 'enum', options: [null] }
    case 'string':
    case 'boolean':
      return { kind: 'scalar', type, formats: [json.format ?? ''] }
    case 'number':
    case 'integer':
      return { kind: 'scalar', type: 'number', check: rangeCheck(json) }
    case 'array': {
      const rest = typeof json.items === 'object' ? partOf(json.items) : undefined
      const least = json.minItems ?? Number.POSITIVE_INFINITY
      const items = prefixItems?.map((item, index) => slotOf(item, index < least))
      if (items) return { kind: 'tuple', items, rest }
      if (rest) return { kind: 'array', item: rest }
      break
    }
    case 'object': {
      const { required = [], additionalProperties: value, propertyNames } = json
      if (properties)
        return objectOf(properties, (part, name) => slotOf(part, required.includes(name)))
      if (typeof value !== 'object') break
      return {
        kind: 'record',
        key: partOf({ type: 'string', ...propertyNames }),
        value: partOf(value),
      }
    }
  }
  return { kind: 'unsupported', type: String(type ?? 'unknown') }
}

function withOwnDefault(outline: Outline, given: unknown): Outline {
  return given === undefined ? outline : defaulted(outline, given, accept)
}

function decodePointer(segment: string): string {
  return segment.replaceAll('~1', '/').replaceAll('~0', '~')
}

/**
 * Lets a number out of range fall back alone. Lengths and patterns are left to the schema: JSON
 * Schema loses a pattern's flags, and does not say whether text is trimmed first.
 */
function rangeCheck(json: JsonSchema): Check {
  const {
    minimum = -Infinity,
    maximum = Infinity,
    exclusiveMinimum = -Infinity,
    exclusiveMaximum = Infinity,
  } = json
  return (data) => {
    const value = data as number
    const expected =
      (json.type === 'integer' && !Number.isInteger(value) && 'a whole number') ||
      (value < minimum && `at least ${minimum}`) ||
      (value > maximum && `at most ${maximum}`) ||
      (value <= exclusiveMinimum && `more than ${exclusiveMinimum}`) ||
      (value >= exclusiveMaximum && `less than ${exclusiveMaximum}`)
    return expected ? { error: { issues: [{ message: `expected ${expected}` }] } } : { data }
  }
}

/** After `extend` the state has fields that a strict object would refuse. */
function declaredPart(value: unknown, outline: Outline): unknown {
  if (outline.kind !== 'object') return value
  const entries = outline.members.map(([name]) => [name, own(value, name)])
  return Object.fromEntries(entries.filter(([, part]) => part !== undefined))
}

/** Whether `path` leads to a required member that `value` lacks. */
function isMissing(value: unknown, outline: Outline, path: readonly PropertyKey[]): boolean {
  if (value === undefined) return outline.kind !== 'optional'
  if ('inner' in outline) return isMissing(value, outline.inner, path)
  const member = outline.kind === 'object' && outline.members.find(([name]) => name === path[0])
  return member ? isMissing(own(value, member[0]), member[1], path.slice(1)) : false
}
