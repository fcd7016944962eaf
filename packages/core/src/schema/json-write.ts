import type { Check } from '../codec/check'
import { isPlainObject, isSameData, own } from '../codec/equality'
import { attempt } from '../codec/single'
import { parseJson, plainJson, typedJson } from './json-text'

/** How a schema is run backwards. */
export interface Reversal {
  /** Gives the input of an output, if it can. Throws at a one-way transform. */
  backward(value: unknown): unknown
  /** It runs every step backwards, or throws. */
  readonly isWhole?: boolean
}

/** A text, and what the schema makes of it. */
interface Trial {
  readonly text?: string
  readonly isRead: boolean
  readonly data?: unknown
}

/**
 * The text of a `json` field: plain JSON if that says all that typed JSON would. Gives `undefined`
 * if both lose the value. The output of a one-way transform may yet be a fit input.
 */
export function chooseText(
  value: unknown,
  check: Check,
  { backward, isWhole }: Reversal,
): string | undefined {
  const encoded = attempt((output) => [backward(output)], value)
  const input = encoded?.[0] === undefined ? value : encoded[0]
  const [plain, typed] = [trial(plainJson, input, check), trial(typedJson, input, check)]

  // A value that did not run backwards may be no input, and a catch would then put another there.
  const tolerance = {
    isStrict: !isWhole || encoded?.[0] === undefined,
    mayFill: Boolean(isWhole && encoded),
  }
  const isKept = ({ isRead, data }: Trial): boolean => isRead && !isLossy(value, data, tolerance)

  if (isKept(plain) && (!typed.isRead || isSameData(plain.data, typed.data))) return plain.text
  if (isKept(typed)) return typed.text
  // The schema refuses the value itself, and reading back will give its reason.
  if (encoded && !plain.isRead && !typed.isRead) return typed.text ?? plain.text
}

function trial(write: (value: unknown) => string, input: unknown, check: Check): Trial {
  const text = attempt(write, input)
  const parsed = text && attempt(parseJson, text)
  if (parsed === undefined) return { text, isRead: false }
  const { data, error } = check(parsed)
  return { text, isRead: !error, data }
}

/** How far a value may differ from what was written, beyond trimmed text and another case. */
interface Tolerance {
  /** No other text may change, and no key be stripped. */
  readonly isStrict: boolean
  /** Defaults may be filled in. */
  readonly mayFill: boolean
}

/** Whether a value came back as another. */
function isLossy(written: unknown, read: unknown, tolerance: Tolerance): boolean {
  const { isStrict, mayFill } = tolerance
  if (written === undefined || isSameData(written, read)) return false
  if (read === undefined) return isStrict
  if (Array.isArray(written) || isPlainObject(written)) {
    if (!mayFill && sizeOf(read) !== sizeOf(written)) return true
    return Object.entries(written).some(([name, part]) => isLossy(part, own(read, name), tolerance))
  }
  if (written === null || read === null) return true
  if (Object(written).constructor !== Object(read).constructor) return true
  if (written instanceof Set || written instanceof Map) {
    return isLossy([...written], [...(read as Iterable<unknown>)], tolerance)
  }
  if (typeof written === 'string') return isStrict && tidied(written) !== tidied(read as string)
  return isStrict || typeof written === 'number' || typeof written === 'boolean'
}

/** Tells a list from an object, and counts what it holds. */
function sizeOf(value: unknown): string {
  return `${Array.isArray(value)} ${Object.values(value ?? {}).filter((part) => part !== undefined).length}`
}

function tidied(text: string): string {
  return text.trim().toLowerCase()
}
