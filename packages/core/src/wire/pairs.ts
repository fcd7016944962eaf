import { decodeText, encodeText, escapeEnd, wellFormed } from './escape'
import { MAX_DEPTH, MAX_LENGTH, MAX_PAIRS } from './limits'
import { splitPath } from './path'

/** One `key=text` of a query. */
export interface Pair {
  readonly key: string
  readonly text: string
  /** The bytes that it was read from. A pair that has them is written back with them. */
  readonly raw?: string
}

/** Splits and decodes query text that has no leading `?`. Gives `undefined` past the limits. */
export function parsePairs(search: string): Pair[] | undefined {
  if (search.length > MAX_LENGTH) return
  const query = wellFormed(search)
  const pairs: Pair[] = []
  // Each mark is looked for again only once it has been passed, so the text is scanned once.
  let equals = -1
  let percent = -1
  let plus = -1
  for (let start = 0, end = 0; start < query.length; start = end + 1) {
    end = find(query, '&', start)
    if (end === start) continue
    if (equals < start) equals = find(query, '=', start)
    if (percent < start) percent = find(query, '%', start)
    if (plus < start) plus = find(query, '+', start)
    const firstEscape = Math.min(percent, plus)
    const rawKey = query.slice(start, Math.min(equals, end))
    const rawText = query.slice(equals + 1, end)
    const key = firstEscape < start + rawKey.length ? decodeText(rawKey) : rawKey
    if (pairs.length === MAX_PAIRS || isTooDeep(key)) return
    pairs.push({
      key,
      text: firstEscape < end ? decodeText(rawText) : rawText,
      raw: query.slice(start, end),
    })
  }
  return pairs
}

/** Joins pairs into query text with no leading `?`. */
export function formatPairs(pairs: readonly Pair[]): string {
  let search = ''
  for (const { key, text, raw } of pairs) {
    search += (search && '&') + (raw ?? `${encodeText(key)}=${encodeText(text)}`)
  }
  return pairs.at(-1)?.raw ? search : escapeEnd(search)
}

/** Like {@link formatPairs}, but gives `undefined` for a query that is past the limits. */
export function formatWithinLimits(pairs: readonly Pair[]): string | undefined {
  if (pairs.length > MAX_PAIRS) return
  // Escaping only makes text longer, so what is too long already is refused before it grows.
  let length = 0
  for (const { key, text } of pairs) {
    length += key.length + text.length
    if (length > MAX_LENGTH || isTooDeep(key)) return
  }
  const search = formatPairs(pairs)
  return search.length > MAX_LENGTH ? undefined : search
}

/** The position of the next `mark`, or the end of the text. */
export function find(text: string, mark: string, from: number): number {
  const position = text.indexOf(mark, from)
  return position < 0 ? text.length : position
}

function isTooDeep(key: string): boolean {
  return key.length > MAX_DEPTH && splitPath(key).length > MAX_DEPTH + 1
}
