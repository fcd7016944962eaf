// Reads the schemas of zod 4 and zod/mini, and never imports either.
import { refuseExtras } from '../codec/extras'
import type { Shape } from '../codec/shape'
import { attempt } from '../codec/single'
import { unsupportedType } from './errors'
import { mapValues, type Outline } from './outline'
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
      return { kind: 'scalar', type, formats: formats.join(''), check: hasMore ? whole : undefined }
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
      if (def.mode === 'loose') return { kind: 'unsupported', type: 'loose record' }
      // A record over an enum must have every key, so it is an object that has no default.
      const members = Object.fromEntries(names.map((name) => [name, value]))
      const extras = (known: Shape): Shape => ({
        ...refuseExtras(known),
        fallback: undefined,
        required: true,
      })
      return { kind: 'wrapper', inner: { kind: 'object', members: () => members, extras } }
    }
    case 'object':
      return {
        kind: type,
        members: () => mapValues(def.shape, zodOutline),
        extras:
          def.catchall &&
          ((known, _format, name) => {
            // Other keys have no type to be read by. Of a whole query, they are someone else's.
            if (def.catchall?._zod.def.type !== 'never') throw unsupportedType(name, 'loose object')
            return refuseExtras(known)
          }),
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
