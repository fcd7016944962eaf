// Reads the schemas of Valibot, whose JSON Schema is a package of its own and has no dates.
import type { Check } from '../codec/check'
import type { Outline } from '../schema/outline'
import {
  isAsyncFunction,
  type StandardResult,
  type StandardSchema,
  standardCheck,
  toCheck,
} from '../schema/standard-schema'
import { converted, defaulted, formatsOf, objectOf, refined } from './outlines'
import { withRest } from './rest'
import { unionOf } from './unions'

interface Dataset extends StandardResult {
  readonly typed?: boolean
}

/** A schema or an action in a pipe. */
interface Step {
  kind: 'schema' | 'validation' | 'transformation' | 'metadata'
  type: string
  async: boolean
  requirement?: unknown
  operation?: unknown
  '~run'(dataset: Dataset, config: object): Dataset
}

/** The union of the schemas that we read. Each `type` has only some of these. */
interface ValibotSchema extends Step, StandardSchema {
  pipe?: [ValibotSchema, ...Step[]]
  fallback?: unknown
  default?: unknown
  literal: unknown
  options: ValibotSchema[]
  wrapped: ValibotSchema
  item: ValibotSchema
  items: ValibotSchema[]
  rest?: ValibotSchema
  key: ValibotSchema
  value: ValibotSchema
  entries: Record<string, ValibotSchema>
}

// Their output is a fit input, so a write is tidied by them as a read is.
const TIDYING =
  /^(?:trim(?:_start|_end)?|to_\w+_(?:case|value)|normalize|(?:sort|filter)_items|brand|flavor|guard|readonly)$/

/** Whether a value is a schema of Valibot. */
export function isValibot(schema: object): schema is ValibotSchema {
  return '~run' in schema && (schema as Step).kind === 'schema'
}

/** The outline of a schema of Valibot. */
export function valibotOutline(schema: ValibotSchema): Outline {
  if (!isValibot(Object(schema))) return { kind: 'unsupported', type: 'no Valibot schema' }
  const { fallback, pipe } = schema
  // A pipe copies the properties of its first schema, and a fallback those of the one it wraps.
  const hasOwnFallback = 'fallback' in schema && !(pipe && pipe[0].fallback === fallback)
  if (!hasOwnFallback) return pipe ? pipeOutline(pipe, schema) : bareOutline(schema)
  const inner = pipe ? pipeOutline(pipe) : bareOutline(schema)
  const whole = standardCheck(schema)
  const given = (): unknown => {
    if (typeof fallback !== 'function') return fallback
    return fallback.length ? whole(undefined).data : fallback()
  }
  return { kind: 'catch', inner, whole, given }
}

function bareOutline(schema: ValibotSchema): Outline {
  const { type, wrapped } = schema

  switch (type) {
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
      return { kind: 'scalar', type }
    case 'literal':
      return { kind: 'enum', options: [schema.literal] }
    case 'null':
      return { kind: 'enum', options: [null] }
    case 'undefined':
      return { kind: 'enum', options: [undefined] }
    case 'picklist':
    case 'enum':
      return { kind: 'enum', options: schema.options }
    case 'array':
      return { kind: type, item: valibotOutline(schema.item) }
    case 'set':
      return { kind: type, item: valibotOutline(schema.value) }
    case 'tuple':
    case 'strict_tuple':
    case 'loose_tuple':
    case 'tuple_with_rest': {
      const rest = schema.rest && valibotOutline(schema.rest)
      return { kind: 'tuple', items: schema.items.map(valibotOutline), rest }
    }
    case 'record':
      return { kind: type, key: valibotOutline(schema.key), value: valibotOutline(schema.value) }
    case 'object':
      return objectOf(schema.entries, valibotOutline)
    case 'strict_object':
    case 'loose_object':
      return objectOf(schema.entries, valibotOutline, true)
    case 'object_with_rest':
      return withRest(
        objectOf(schema.entries, valibotOutline),
        valibotOutline(schema.rest as ValibotSchema),
      )
    case 'intersect':
      return schema.options
        .map(valibotOutline)
        .reduce((left, right) => ({ kind: 'intersection', sides: [left, right] }))
    case 'union':
    case 'variant':
      return unionOf(schema.options.map(valibotOutline), standardCheck(schema))
    case 'optional':
    case 'exact_optional':
    case 'undefinedable':
      return defaulted(valibotOutline(wrapped), schema.default, standardCheck(wrapped))
    case 'nullable':
    case 'nullish': {
      // A default other than `null` stands in for `null` too, so the value is never that.
      const inner = valibotOutline(wrapped)
      const given = typeof schema.default === 'function' ? schema.default() : schema.default
      const outline: Outline = given == null ? { kind: 'nullable', inner } : inner
      if (type === 'nullable' && schema.default === undefined) return outline
      return defaulted(outline, schema.default, standardCheck(schema))
    }
    case 'non_optional':
      return { kind: 'required', inner: valibotOutline(wrapped) }
    default:
      return { kind: 'unsupported', type }
  }
}

/** `whole` is the schema that runs this pipe and nothing else, if there is one. */
function pipeOutline([first, ...rest]: [ValibotSchema, ...Step[]], whole?: ValibotSchema): Outline {
  const steps = rest.filter((step) => step.kind !== 'metadata')
  if (whole?.async || steps.some(isAsync)) return { kind: 'async' }
  const converts = steps.some((step) => step.kind !== 'validation' && !TIDYING.test(step.type))
  const takesAnything = converts && !first.pipe && /^(?:any|unknown)$/.test(first.type)
  const inner: Outline = takesAnything ? { kind: 'scalar', type: 'string' } : valibotOutline(first)
  if (!steps.length) return inner

  if (inner.kind === 'scalar') {
    // A scalar has no parts, so it runs whole, which keeps what `v.message` and `v.config` say.
    const check = whole ? standardCheck(whole) : checkOf([first, ...steps])
    const formats = (inner.formats ?? '') + formatsOf(steps.map((step) => step.type))
    if (!converts) return { ...inner, formats, check }
    return converted({ kind: 'scalar', type: inner.type }, { forward: check })
  }
  const check = checkOf(steps)
  return converts ? converted(inner, { forward: check }) : refined(inner, check)
}

function isAsync(step: Step): boolean {
  return step.async || isAsyncFunction(step.requirement ?? step.operation)
}

/** Runs some steps of a pipe. As in Valibot, only validations go on after a complaint. */
function checkOf(steps: readonly Step[]): Check {
  return toCheck((value) => {
    let dataset: Dataset = { typed: true, value }
    for (const step of steps) {
      if (dataset.issues && step.kind !== 'validation') break
      dataset = step['~run'](dataset, {})
    }
    return dataset
  })
}
