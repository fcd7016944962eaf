import { type Check, checkedShape, type Verdict } from '../codec/check'
import type { Codec } from '../codec/custom'
import { own } from '../codec/equality'
import { refuse } from '../codec/faults'
import { blankIsAbsent, singleShape } from '../codec/single'
import { QueryError } from '../wire/error'
import { MAX_DEPTH, MAX_PAIRS } from '../wire/limits'
import type { JsonField, JsonSource, JsonValue } from './infer'
import { revived } from './json-revive'
import { parseJson } from './json-text'
import { chooseText, type Reversal } from './json-write'
import type { Outline } from './outline'
import { outlineField, type Setting } from './outline-field'
import { type StandardSchema, standardCheck } from './standard-schema'
import { checkOf, encodeWith } from './zod-checks'
import { isZod, type ZodSchema } from './zod-schema'

/**
 * Puts any value in one key, as JSON, with its dates, bigints, sets and maps. A schema of zod 4
 * stays one, so it fits in `z.object`. That of any other validator becomes a field.
 *
 * @example
 * const view = defineQuery({ box: json(z.object({ x: z.number(), y: z.number() })) })
 * view.parse('box={"x":1,"y":2}') // { box: { x: 1, y: 2 } }
 */
export function json<Schema extends { readonly _zod: unknown }>(schema: Schema): Schema & JsonField
export function json<Schema extends JsonSource>(schema: Schema): Codec<JsonValue<Schema>>
export function json(source: unknown): unknown {
  const schema = own(source, '~schema') ?? source
  if (isZod(schema)) return asJson(schema)
  if (!('~standard' in Object(schema))) {
    const message =
      'json() takes a schema, such as z.unknown(). A codec or a field needs no json().'
    throw new QueryError('unsupported-type', message)
  }
  const check = standardCheck(schema as StandardSchema)
  // ArkType 3 can run its codecs backwards.
  const backward = (value: unknown): unknown => (schema as Reversible).encode?.(value)
  return outlineField(jsonOutline(check, { backward }, true))
}

interface Reversible {
  encode?(value: unknown): unknown
}

/** A copy of a schema that validates as before. Its getters stay so, as a default function is one. */
function asJson(schema: ZodSchema): ZodSchema {
  const def = Object.getOwnPropertyDescriptors(schema._zod.def)
  return schema.clone(Object.defineProperties({ '~querent': zodJson }, def))
}

function zodJson(schema: ZodSchema): Outline {
  const { optin, def } = schema._zod
  const hasDefault = Boolean(optin) || def.type === 'catch'
  // Without its checks, an exclusive union may take a value twice.
  const backward = (value: unknown): unknown =>
    encodeWith(schema, value) ?? schema.safeParse(value, { direction: 'backward' }).data
  return jsonOutline(checkOf(schema), { backward, isWhole: true }, hasDefault)
}

function jsonOutline(validate: Check, reversal: Reversal, hasDefault: boolean): Outline {
  const check: Check = (data) => revived(data, validate)[1]
  const text = singleShape({
    type: 'json',
    expected: `JSON that fits its schema, within ${MAX_DEPTH} levels and ${MAX_PAIRS} values`,
    decode: parseJson,
    encode: () => undefined,
  })
  const shape = blankIsAbsent({
    ...checkedShape(text, check),
    write(value, key, faults) {
      const chosen = chooseText(value, check, reversal)
      if (chosen !== undefined) return [{ key, text: chosen }]
      const reason = 'JSON cannot read it back; use z.codec() or codec()'
      return refuse(faults, key, value, reason, 'not-reversible')
    },
  })
  const input = blankIsAbsent(checkedShape(text, (data) => ({ data: revived(data, validate)[0] })))
  const absent = (): Verdict => check(undefined)
  const isDefaulted = hasDefault && absent().data !== undefined
  return {
    kind: 'field',
    build: ({ asInput }: Setting) => (asInput ? input : shape),
    absent: hasDefault ? absent : undefined,
    given: isDefaulted ? () => absent().data : undefined,
  }
}
