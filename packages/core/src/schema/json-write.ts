import type { Check } from '../codec/check'
import { isPlainObject, isSameData, own } from '../codec/equality'
import { attempt } from '../codec/single'
import { parseJson, plainJson, typedJson } from './json-text'

/** A text, and what the schema makes of it. */
interface Trial {
  readonly text?: string
  readonly isRead: boolean
  readonly data?: unknown
}

/**
 * The text of a `json` field: plain JSON if that says all that typed JSON would. Gives `undefined`
 * if both lose the value. `backward` throws at a one-way transform, whose output may yet be an input.
 */
export function chooseText(
  value: unknown,
  check: Check,
  backward: (value: unknown) => unknown,
): string | undefined {
  const encoded = attempt((output) => [backward(output)], value)
  const input = encoded?.[0] === undefined ? value : encoded[0]
  const [plain, typed] = [trial(plainJson, input, check), trial(typedJson, input, check)]

  // A value that did not run backwards may be no input, and a catch would then put another there.
  const isStrict = encoded?.[0] === undefined
  const isKept = ({ isRead, data }: Trial): boolean => isRead && !isLossy(value, data, isStrict)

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

/**
 * Whether a value came back as another. Filled defaults are fine, and so are trimmed text and another
 * case. Unless it `isStrict`, so are any other text and stripped keys.
 */
function isLossy(written: unknown, read: unknown, isStrict: boolean): boolean {
  if (written === undefined || isSameData(written, read)) return false
  if (read === undefined) return isStrict
  if (Array.isArray(written) || isPlainObject(written)) {
    if (isStrict && lengthOf(read) !== lengthOf(written)) return true
    return Object.entries(written).some(([name, part]) => isLossy(part, own(read, name), isStrict))
  }
  if (written === null || read === null) return true
  if (Object(written).constructor !== Object(read).constructor) return true
  if (written instanceof Set || written instanceof Map) {
    return isLossy([...written], [...(read as Iterable<unknown>)], isStrict)
  }
  if (typeof written === 'string') return isStrict && tidied(written) !== tidied(read as string)
  return isStrict || typeof written === 'number' || typeof written === 'boolean'
}

function lengthOf(value: unknown): number | undefined {
  return Array.isArray(value) ? value.length : undefined
}

function tidied(text: string): string {
  return text.trim().toLowerCase()
}
