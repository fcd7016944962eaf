// Runs zod's schemas, whole or one level at a time. It changes none: a level is a new schema.
import type { Check } from '../codec/check'
import { asText } from '../codec/faults'
import { asyncSchema } from './errors'
import type { ZodSchema } from './zod-schema'

const same = <Value>(value: Value): Value => value

/** What `z.any()` is to the schema around it. We cannot import zod to make one. */
const ANY = { _zod: { def: { type: 'any' }, run: same } }

/** Each part that a schema may have, such that it takes anything. */
const PARTS = {
  innerType: ANY,
  element: ANY,
  rest: ANY,
  keyType: ANY,
  valueType: ANY,
  left: ANY,
  right: ANY,
  in: ANY,
  out: ANY,
  options: [ANY],
  items: [],
  shape: {},
  catchall: undefined,
  transform: same,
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

/** A pipe from after its first schema, which has run already. */
export function restOfPipe(pipe: ZodSchema): ZodSchema {
  return pipe.clone({ ...pipe._zod.def, in: ANY })
}

/** Runs a schema's codecs backwards. Gives `undefined` for a wrong type, and throws at a transform. */
export function encodeWith(schema: ZodSchema, value: unknown): unknown {
  return schema.safeParse(value, { direction: 'backward', skipChecks: true }).data
}

/** The refinements of a container or a wrapper, on a copy of it whose parts take anything. */
export function ownChecks(schema: ZodSchema): Check {
  const { checks = [], error } = schema._zod.def
  let carrier = schema
  // A discriminated union cannot have such parts, so its first variant carries its checks.
  while (carrier._zod.def.discriminator) carrier = carrier._zod.def.options[0] as ZodSchema
  let original: unknown
  // An object's checks would see zod's copy of it, and a rule is watched for what it reads.
  const restore = (payload: { value: unknown }): void => {
    payload.value = original
  }
  const check = checkOf(
    carrier.clone({
      ...carrier._zod.def,
      ...PARTS,
      error,
      checks: [{ _zod: { def: {}, onattach: [], check: restore } }, ...checks],
    }),
  )
  return (value) => {
    original = value
    return check(value)
  }
}

/** The demand of `z.xor` that a value fits no more than one option. */
export function exclusiveCheck(union: ZodSchema): Check {
  const options = union._zod.def.options.map(checkOf)
  return (data) =>
    options.filter((check) => !check(data).error)[1] ? checkOf(union)(data) : { data }
}
