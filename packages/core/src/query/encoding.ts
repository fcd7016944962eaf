import { QueryError } from '../wire/error'
import { percent } from '../wire/escape'
import { encodeQuickly } from './escape'
import { checkChoice, checkFunction, type Format } from './format'

/** Escapes a key or a value. */
export type Encoder = (text: string, part: 'key' | 'value') => string

/** How `stringify` escapes. */
export interface EncodingOptions {
  /**
   * `'values'` keeps keys readable, as in `a[b]`: only what would end or change a key is escaped in
   * it. `false` escapes nothing, so use it only on text that you trust.
   */
  readonly encode?: boolean | 'values' | undefined
  /** How a space is escaped. Default: `'%20'`. */
  readonly space?: '%20' | '+' | undefined
  /** Escapes every key and value, in place of the built-in encoding. */
  readonly encoder?: Encoder | undefined
}

// `?` would make a first key look like a path, and a URL loses white space at its ends.
const UNSAFE_IN_KEY = /[&=#%+?\0- ]/g

/** The one function that escapes as `options` ask. */
export function encoderOf({ encode, encoder, space }: EncodingOptions, format: Format): Encoder {
  checkFunction('encoder', encoder)
  if (space !== undefined) checkChoice('space', space, ['%20', '+'])
  if (typeof encode === 'string') checkChoice('encode', encode, ['values'])
  if (encode === false) return (text) => text
  const encodeValue = encoder ?? inFormat(encodeQuickly, space, format)
  if (encode !== 'values') return encodeValue
  const encodeKey = inFormat((key) => key.replace(UNSAFE_IN_KEY, encodeQuickly), space, format)
  return (text, part) => (part === 'key' ? encodeKey(text) : encodeValue(text, part))
}

/** `encode`, with the format's own separators escaped too, and spaces spelled as asked. */
function inFormat(
  encode: (text: string) => string,
  space: EncodingOptions['space'],
  { hasOwnSeparators, separator, keyValueSeparator }: Format,
): (text: string) => string {
  if (!hasOwnSeparators && space !== '+') return encode
  const marks = hasOwnSeparators ? [separator.charAt(0), keyValueSeparator.charAt(0)] : []
  if (space === '+' && marks.includes('+')) {
    throw new QueryError('invalid-value', 'A + cannot be both a space and a separator')
  }
  return (text) => {
    const encoded = marks.reduce((rest, mark) => rest.replaceAll(mark, percent), encode(text))
    return space === '+' ? encoded.replaceAll('%20', '+') : encoded
  }
}
