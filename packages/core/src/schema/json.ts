import { type Check, checkedShape, type Verdict } from '../codec/check'
import type { Codec } from '../codec/custom'
import { equal, isPlainObject, isSameData, own } from '../codec/equality'
import { refuse } from '../codec/faults'
import { attempt, blankIsAbsent, singleShape } from '../codec/single'
import { QueryError } from '../wire/error'
import { MAX_DEPTH, MAX_PAIRS } from '../wire/limits'
import type { JsonField, JsonSource, JsonValue } from './infer'
import { reviving } from './json-revive'
import { parseJson, plainJson, typedJson } from './json-text'
import type { Outline } from './outline'
import { outlineField } from './outline-field'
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
  return outlineField(jsonOutline(check, backward, true))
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
  return jsonOutline(reviving(checkOf(schema)), (value) => encodeWith(schema, value), hasDefault)
}

function jsonOutline(
  check: Check,
  backward: (value: unknown) => unknown,
  hasDefault: boolean,
): Outline {
  const text = singleShape({
    type: 'json',
    expected: `JSON that fits its schema, within ${MAX_DEPTH} levels and ${MAX_PAIRS} values`,
    decode: parseJson,
    encode: () => undefined,
  })
  const shape = blankIsAbsent({
    ...checkedShape(text, check),
    write(value, key, faults) {
      // A one-way transform cannot run backwards, but its output may still be a fit input.
      const encoded = attempt(backward, value)
      const chosen = chooseText(value, encoded === undefined ? value : encoded, check)
      if (chosen !== undefined) return [{ key, text: chosen }]
      const reason = 'JSON cannot read it back; use z.codec() or codec()'
      return refuse(faults, key, value, reason, 'not-reversible')
    },
  })
  const absent = (): Verdict => check(undefined)
  const isDefaulted = hasDefault && absent().data !== undefined
  return {
    kind: 'field',
    build: () => shape,
    absent: hasDefault ? absent : undefined,
    given: isDefaulted ? () => absent().data : undefined,
  }
}

/** Plain JSON if it says all that typed JSON would. Gives `undefined` if both lose the value. */
function chooseText(value: unknown, input: unknown, check: Check): string | undefined {
  const [plain, typed] = [plainJson, typedJson].map((write) => {
    const text = attempt(write, input)
    const data = text && attempt(parseJson, text)
    const verdict = data === undefined ? undefined : check(data)
    return { text, isRead: verdict && !verdict.error, data: verdict?.data }
  }) as [Attempt, Attempt]
  const isKept = ({ isRead, data }: Attempt): boolean => Boolean(isRead) && !isLossy(value, data)
  if (isKept(plain) && (!typed.isRead || isSameData(plain.data, typed.data))) return plain.text
  if (isKept(typed)) return typed.text
  // The schema refuses the value itself, and reading back will give its reason.
  if (!plain.isRead && !typed.isRead) return typed.text ?? plain.text
}

/** A text, and what the schema makes of it. */
interface Attempt {
  readonly text: string | undefined
  readonly isRead: boolean | undefined
  readonly data: unknown
}

/** Whether a value came back as another. Trimmed text, filled defaults and stripped keys are fine. */
function isLossy(written: unknown, read: unknown): boolean {
  if (written === undefined || read === undefined || equal(written, read)) return false
  if (Array.isArray(written) || isPlainObject(written)) {
    return Object.entries(written).some(([name, part]) => isLossy(part, own(read, name)))
  }
  if (written === null || read === null) return true
  if (typeof written === 'number') return written !== read
  return Object(written).constructor !== Object(read).constructor
}
