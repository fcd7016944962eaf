// Reads the schemas of zod 4 and zod/mini, and never imports either.
import { attempt } from '../codec/single'
import { mapValues, type Outline, TEXT } from './outline'
import { checkOf, encodeWith, exclusiveCheck, ownChecks, restOfPipe } from './zod-checks'
import { isZod, type ZodSchema } from './zod-schema'

/** The outline of a schema of zod 4. */
export function zodOutline(schema: ZodSchema): Outline {
  if (!isZod(schema)) return { kind: 'unsupported', type: 'no zod schema' }
  const { def, optin } = schema._zod
  const { type, checks = [] } = def
  if (def['~querent']) return def['~querent'](schema)
  if (checks.some((check) => check._zod.def.fn?.[Symbol.toStringTag] === 'AsyncFunction')) {
    return { kind: 'async' }
  }
  // Any other wrapper makes of a missing value what its inner schema does.
  const takesAbsent =
    /^optional|fault/.test(type) || (optin && type !== 'catch' && (type === 'union' || checks[0]))
  const outline = kindOf(schema)
  // A scalar and a pipe run whole, with their checks.
  const needsChecks = checks[0] && outline.kind !== 'scalar' && type !== 'pipe'
  return {
    check: needsChecks ? ownChecks(schema) : undefined,
    absent: takesAbsent ? () => checkOf(schema)(undefined) : undefined,
    ...outline,
  }
}

function kindOf(schema: ZodSchema): Outline {
  const { def, values } = schema._zod
  const { type, checks = [] } = def
  const whole = checkOf(schema)
  const inner = (): Outline => zodOutline(def.innerType)

  switch (type) {
    case 'enum':
    case 'literal':
    case 'null':
    case 'undefined':
      // Before 4.5, `z.partialRecord` blanks the values of its key, and a fresh copy has them.
      return { kind: 'enum', options: [...(values ?? schema.clone(def)._zod.values ?? [])] }
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date': {
      const formats = [def, ...checks.map((each) => each._zod.def)].map((each) => each.format)
      // Decoding has proved the type, so zod is asked only if it has more to say.
      const hasMore = def.format || checks[0]
      const check = hasMore ? whole : undefined
      return { kind: 'scalar', type, formats: formats.join(''), check, zod: schema }
    }
    case 'template_literal':
      return { kind: 'scalar', type: 'string', formats: type, check: whole }
    case 'optional':
    case 'nullable':
      return { kind: type, inner: inner() }
    case 'nonoptional':
      return { kind: 'required', inner: inner() }
    case 'readonly':
      return { kind: 'wrapper', inner: inner() }
    case 'default':
    case 'prefault':
      return { kind: 'wrapper', inner: inner(), given: () => def.defaultValue }
    case 'catch': {
      const { error = { issues: [] } } = checkOf(def.innerType)(undefined)
      const given = (): unknown => attempt(def.catchValue, { error, issues: error.issues })
      return { kind: type, inner: inner(), whole, given }
    }
    case 'array':
    case 'set':
      return { kind: type, item: zodOutline(def.element ?? def.valueType) }
    case 'tuple': {
      const rest = def.rest ? zodOutline(def.rest) : undefined
      return { kind: type, items: def.items.map(zodOutline), rest }
    }
    case 'record': {
      const names = [...(def.keyType._zod.values ?? [])]
      const value = zodOutline(def.valueType)
      if (!names.length || def.partial) {
        return { kind: type, key: zodOutline(def.keyType), value }
      }
      // A record over an enum must have every key, so it is an object that has no default.
      const members = Object.fromEntries(names.map((name) => [name, value]))
      const object = objectOf(() => members, def.mode === 'loose' && value)
      return { kind: 'required', inner: { kind: 'optional', inner: object } }
    }
    case 'object': {
      const members = (): Record<string, Outline> => mapValues(def.shape, zodOutline)
      const { catchall } = def
      if (!catchall) return { kind: type, members }
      return objectOf(members, catchall._zod.def.type !== 'never' && zodOutline(catchall))
    }
    case 'intersection':
      return { kind: type, sides: [zodOutline(def.left), zodOutline(def.right)] }
    case 'union': {
      const union: Outline = {
        kind: type,
        options: def.options.map(zodOutline),
        tag: def.discriminator,
      }
      const isExclusive = def.inclusive === false && !def.discriminator
      return isExclusive
        ? { kind: 'wrapper', inner: { ...union, check: exclusiveCheck(schema) } }
        : union
    }
    case 'pipe': {
      if (def.in._zod.def.type === 'transform') {
        return { kind: 'preprocess', inner: zodOutline(def.out), whole, prepare: checkOf(def.in) }
      }
      const rest = restOfPipe(schema)
      return {
        kind: 'converted',
        inner: zodOutline(def.in),
        forward: checkOf(rest),
        backward: (value) => encodeWith(rest, value),
      }
    }
  }
  return { kind: 'unsupported', type }
}

/** An object that refuses other keys, unless they have a `value`. */
function objectOf(members: () => Record<string, Outline>, value: Outline | false): Outline {
  const object = { kind: 'object', members, mindsExtras: true } as const
  return value ? { ...object, rest: { kind: 'record', key: TEXT, value } } : object
}
