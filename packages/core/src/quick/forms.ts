import type { Check } from '../codec/check'
import {
  booleanScalar,
  enumScalar,
  numberScalar,
  type Scalar,
  scalarsByType,
} from '../codec/scalars'
import { attempt } from '../codec/single'
import type { Outline } from '../schema/outline'
import { isZod } from '../schema/zod-schema'
import { withinBounds } from './bounds'

const ZERO = 48
const POINT = 46
const EXACT_DIGITS = 15

/** A conversion or a check that gives `undefined` for anything that is not plainly right. */
export type Step<Input = unknown, Output = unknown> = (input: Input) => Output | undefined

/** A value that is one pair's text, with its checks folded in. */
export interface TextForm {
  readonly kind: 'text'
  readonly decode: Step<string>
  readonly encode: Step<unknown, string>
  /** The checks alone, for a type whose text always decodes to the value that it was made of. */
  readonly accept?: Step
}

/** What the common kinds of schema come to, once their wrappers are taken off. */
export type Form =
  | TextForm
  | { readonly kind: 'list'; readonly item: TextForm; readonly check?: Step }
  | { readonly kind: 'object'; readonly members: Record<string, Outline>; readonly check?: Step }

const same: Step = (value) => value

/** The form of an outline, or `undefined` if only its shape can read and write it. */
export function formOf(outline: Outline): Form | undefined {
  const form = uncheckedFormOf(outline)
  if (!form || !outline.check) return form
  const isSure =
    outline.kind === 'scalar' && isZod(outline.zod) ? withinBounds(outline.zod) : undefined
  if (form.kind !== 'text') return { ...form, check: followedBy(form.check ?? same, outline.check) }
  return {
    ...form,
    decode: followedBy(form.decode, outline.check, isSure),
    accept: form.accept && followedBy(form.accept, outline.check, isSure),
  }
}

function uncheckedFormOf(outline: Outline): Form | undefined {
  switch (outline.kind) {
    case 'scalar':
      return textForm(scalarsByType[outline.type] as Scalar)
    case 'enum':
      return textForm(enumScalar(outline.options))
    case 'wrapper':
    case 'optional':
    case 'required':
      return formOf(outline.inner)
    case 'nullable': {
      const inner = formOf(outline.inner)
      return inner?.kind === 'text' ? nullableForm(inner) : undefined
    }
    case 'array': {
      const item = formOf(outline.item)
      return item?.kind === 'text' ? { kind: 'list', item } : undefined
    }
    case 'object':
      return outline.rest ? undefined : { kind: 'object', members: outline.members() }
  }
}

function textForm(scalar: Scalar): TextForm {
  const { decode, encode } = scalar
  return {
    kind: 'text',
    decode: scalar === numberScalar ? (text) => shortDecimal(text) ?? decode(text) : decode,
    // An invalid date throws.
    encode: scalar.type === 'date' ? (value) => attempt(encode, value) : encode,
    accept: scalar === numberScalar || scalar === booleanScalar ? same : undefined,
  }
}

/** Text that needs a `~` to be told from `null` is left to the shape. */
function nullableForm({ decode, encode }: TextForm): TextForm {
  return {
    kind: 'text',
    decode: (text) => (text === 'null' ? null : text[0] === '~' ? undefined : decode(text)),
    encode(value) {
      const text = value === null ? 'null' : encode(value)
      return text === 'null' && value !== null ? undefined : text
    },
  }
}

function followedBy<Input>(
  first: Step<Input>,
  check: Check,
  isSure?: (value: unknown) => boolean,
): Step<Input> {
  return (input) => {
    const value = first(input)
    if (value === undefined || isSure?.(value)) return value
    const verdict = check(value)
    return verdict.error ? undefined : verdict.data
  }
}

/** Reads the likes of `12.5` quicker than `Number` can. Both sides of the division are exact. */
function shortDecimal(text: string): number | undefined {
  if (!text || text.length > EXACT_DIGITS) return
  let digits = 0
  let divisor = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + (code - ZERO)
      divisor *= 10
    } else if (code === POINT && index && !divisor) divisor = 1
    else return
  }
  return digits / (divisor || 1)
}
