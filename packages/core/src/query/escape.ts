// The wire's escaping is written to be small. These give the same results, and are quicker on ASCII.
import { decodeText, encodeText, wellFormed } from '../wire/escape'

const PERCENT = 37
const PLUS = 43
const FIRST_NON_ASCII = 128

/** The escaped form of each ASCII character, by its code. */
const ESCAPED: readonly string[] = /* @__PURE__ */ Array.from(
  { length: FIRST_NON_ASCII },
  (_, code) => encodeText(String.fromCharCode(code)),
)
const IS_UNESCAPED: Uint8Array = /* @__PURE__ */ Uint8Array.from(ESCAPED, (escaped) =>
  Number(escaped.length === 1),
)

/** Escapes a key or a value, as `encodeText` does. */
export function encodeQuickly(text: string): string {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code >= FIRST_NON_ASCII || IS_UNESCAPED[code] === 0) return encodeFrom(text, index)
  }
  return text
}

function encodeFrom(text: string, start: number): string {
  let encoded = ''
  let copied = 0
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < FIRST_NON_ASCII && IS_UNESCAPED[code] === 1) continue
    encoded += text.slice(copied, index)
    copied = index + 1
    if (code < FIRST_NON_ASCII) encoded += ESCAPED[code]
    else {
      while (copied < text.length && text.charCodeAt(copied) >= FIRST_NON_ASCII) copied++
      encoded += encodeURIComponent(wellFormed(text.slice(index, copied)))
      index = copied - 1
    }
  }
  return encoded + text.slice(copied)
}

/** Unescapes a key or a value, as `decodeText` does. */
export function decodeQuickly(raw: string): string {
  let decoded = ''
  let copied = 0
  for (let index = 0; index < raw.length; index++) {
    const code = raw.charCodeAt(index)
    if (code === PLUS) {
      decoded += `${raw.slice(copied, index)} `
      copied = index + 1
    } else if (code === PERCENT) {
      const byte = hexValue(raw, index + 1) * 16 + hexValue(raw, index + 2)
      if (byte >= FIRST_NON_ASCII) return decodeText(raw)
      decoded += raw.slice(copied, index) + String.fromCharCode(byte)
      index += 2
      copied = index + 1
    }
  }
  return decoded + raw.slice(copied)
}

/** The value of a hexadecimal digit. Anything else gives a value that no ASCII byte has. */
function hexValue(text: string, index: number): number {
  const code = index < text.length ? text.charCodeAt(index) : 0
  if (code >= 48 && code <= 57) return code - 48
  const lowerCase = code | 32
  return lowerCase >= 97 && lowerCase <= 102 ? lowerCase - 87 : FIRST_NON_ASCII
}
