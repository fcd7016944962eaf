// Reads the structure of any other library's schema from its Standard JSON Schema.
import type { Check } from '../codec/check'
import { own } from '../codec/equality'
import { asText } from '../codec/faults'
import { attempt } from '../codec/single'
import { mapValues, type Outline } from '../schema/outline'
import { type StandardSchema, standardCheck } from '../schema/standard-schema'
import { QueryError } from '../wire/error'
import { defaulted, formatsOf, objectOf } from './outlines'
import { withRest } from './rest'
import { unionOf } from './unions'
import { asField, asRoot, withMadeDefaults } from './whole'

interface JsonSchema {
  $ref?: string
  type?: string | string[]
  const?: unknown
  enum?: unknown[]
  anyOf?: JsonSchema[]
  oneOf?: JsonSchema[]
  allOf?: JsonSchema[]
  default?: unknown
  format?: string
  pattern?: string
  minLength?: number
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
  patternProperties?: object
  additionalProperties?: JsonSchema | boolean
}

const ADVICE = 'Make it a field with json(): defineQuery({ name: json(schema) }).'

const accept: Check = (data) => ({ data })

/** The outlines of a schema's input, as one field and as a whole definition. */
export function readJsonSchema(schema: StandardSchema): { field: Outline; root: Outline } {
  const json = jsonSchemaOf(schema)
  const check = standardCheck(schema)
  const outline = withMadeDefaults(withOwnDefault(outlineOf(json, json, []), json.default), check)
  return { field: asField(outline, check), root: asRoot(outline, check) }
}

function jsonSchemaOf(schema: StandardSchema): JsonSchema {
  const { vendor, jsonSchema } = schema['~standard']
  try {
    if (jsonSchema) return jsonSchema.input({ target: 'draft-2020-12' }) as JsonSchema
  } catch (error) {
    const message = `fromSchema() could not get a JSON Schema from ${vendor}. ${asText(error)} ${ADVICE}`
    throw new QueryError('unsupported-type', message)
  }
  const message = `fromSchema() needs Standard JSON Schema, which this schema of ${vendor} lacks. ${ADVICE}`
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
      return {
        kind: 'scalar',
        type,
        formats: formatsOf([json.format ?? '']),
        check: textCheck(json),
      }
    case 'boolean':
      return { kind: 'scalar', type }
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
      // The type of the other keys may stand apart from the members.
      const {
        required = [],
        additionalProperties: others,
        propertyNames,
      } = Object.assign({}, ...(json.allOf ?? []), json) as JsonSchema
      const key = partOf({ type: 'string', ...propertyNames })
      const rest = typeof others === 'object' ? partOf(others) : undefined
      if (!properties) {
        if (rest) return { kind: 'record', key, value: rest }
        break
      }
      const isStripped = others === undefined && !json.patternProperties && !json.allOf
      const object = objectOf(
        mapValues(properties, (part, name) => slotOf(part, required.includes(name))),
        (member) => member,
        !isStripped,
      )
      return rest ? withRest(object, rest, key) : object
    }
  }
  return { kind: 'unsupported', type: String(type ?? 'unknown') }
}

function withOwnDefault(outline: Outline, given: unknown): Outline {
  return given === undefined ? outline : defaulted(outline, given, accept)
}

/** A reference is a URI fragment that holds a JSON Pointer, so it is escaped twice. */
function decodePointer(segment: string): string {
  return (attempt(decodeURIComponent, segment) ?? segment)
    .replaceAll('~1', '/')
    .replaceAll('~0', '~')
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

/** Judges only what forms and people do to text: a blank, a comma between items, a space for `+`. */
function textCheck({ format = '', pattern, minLength }: JsonSchema): Check {
  const isStrict = /^(?:date|time|email|uuid|ipv)/.test(format)
  const fits = (text: string): boolean | undefined =>
    ['i', 'iu'].some((flags) =>
      attempt((source) => new RegExp(source, flags).test(text), pattern ?? '(?!)'),
    )
  return (data) => {
    const text = data as string
    const isRefused = (!text && minLength) || (isStrict && /^$|,|\S \S/.test(text) && !fits(text))
    const message = `expected ${format ? `text in the format ${format}` : 'some text'}`
    return isRefused ? { error: { issues: [{ message }] } } : { data }
  }
}
