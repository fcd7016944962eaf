const SURROGATE = /[\ud800-\udfff]/
const LONE_SURROGATE = /\p{Cs}/gu
const NEEDS_ENCODING = /[^\w.~,:/@-]/
const NOT_FOR_NATIVE_PARSER = /[^ -~]+|&/g
// Where `encodeURIComponent` differs from the link format: it escapes `, : / @` and not `! ' ( ) *`.
const ENCODED_DIFFERENTLY = /%2C|%3A|%2F|%40|[!'()*]/g

/** Replaces each lone surrogate, which UTF-8 cannot hold, with U+FFFD. */
export function wellFormed(text: string): string {
  return SURROGATE.test(text) ? text.replace(LONE_SURROGATE, '\uFFFD') : text
}

/** The escape of one printable ASCII character: `percent(',')` is `%2C`. */
export function percent(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase()}`
}

/** Escapes a key or a value: `encodeText('a b/c')` is `a%20b/c`. Never throws. */
export function encodeText(text: string): string {
  if (!NEEDS_ENCODING.test(text)) return text
  return encodeURIComponent(wellFormed(text)).replace(ENCODED_DIFFERENTLY, (found) =>
    found.length > 1 ? decodeURIComponent(found) : percent(found),
  )
}

/** Escapes a query's final punctuation, which mail, chat and Markdown take for the sentence's own. */
export function escapeEnd(search: string): string {
  return search.replace(/[.,:_~]$/, percent)
}

/** Unescapes a key or a value as the WHATWG urlencoded parser does. Never throws. */
export function decodeText(raw: string): string {
  const text = raw.includes('+') ? raw.replaceAll('+', ' ') : raw
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text)
  } catch {
    // The native parser gets only ASCII: Node's mangles other text beside a bad escape.
    const ascii = wellFormed(text).replace(NOT_FOR_NATIVE_PARSER, encodeURIComponent)
    return new URLSearchParams(`=${ascii}`).get('') ?? ''
  }
}
