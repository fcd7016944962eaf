import { QueryError } from '../wire/error'
import { decodeText, encodeText, percent, wellFormed } from '../wire/escape'

/** Escapes plain text for one part of a URL: no delimiter is left in it. */
export function encodePart(text: string): string {
  return encodeText(text).replace(/[/:@]/g, percent)
}

/** The plain text of a segment, a username or a password. Unlike in a query, `+` is itself. */
export function decodePart(raw: string): string {
  return decodeText(raw.replaceAll('+', '%2B'))
}

/** Escapes plain text as exactly one segment of a path. */
export function encodeSegment(segment: string | number): string {
  // Browsers resolve `%2E%2E` as they do `..`, so no escape can make these a segment.
  const isText = typeof segment === 'string' && !['', '.', '..'].includes(segment)
  if (isText || Number.isFinite(segment)) return encodeText(`${segment}`).replace(/[/:]/g, percent)
  throw new QueryError('invalid-value', `"${segment}" cannot be a segment of a path`)
}

/** Escapes what would end a path, or what no URL holds. Slashes and escapes stay. */
export function escapePath(path: string): string {
  return wellFormed(path).replace(/[^!-~]+|["#<>?\\`{}]/g, encodeURIComponent)
}

/** Escapes what would end a query, or what no URL holds. Pairs and escapes stay. */
export function escapeSearch(search: string): string {
  return wellFormed(search).replace(/[\0- #]/g, encodeURIComponent)
}

/** Escapes what no URL holds. Escapes stay. */
export function escapeFragment(fragment: string): string {
  return wellFormed(fragment).replace(/[^!-~]+|["<>`]/g, encodeURIComponent)
}
