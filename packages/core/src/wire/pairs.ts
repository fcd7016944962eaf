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
  const pairs: Pair[] = []
  for (const raw of wellFormed(search).split('&')) {
    if (!raw) continue
    const equals = find(raw, '=', 0)
    const pair = {
      key: decodeText(raw.slice(0, equals)),
      text: decodeText(raw.slice(equals + 1)),
      raw,
    }
    if (pairs.length === MAX_PAIRS || isTooDeep(pair)) return
    pairs.push(pair)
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
  // Escaping only makes text longer, so what is too long already is refused before it grows.
  const length = pairs.reduce((sum, { key, text }) => sum + key.length + text.length, 0)
  if (length > MAX_LENGTH || pairs.length > MAX_PAIRS || pairs.some(isTooDeep)) return
  const search = formatPairs(pairs)
  return search.length > MAX_LENGTH ? undefined : search
}

/** The position of the next `mark`, or the end of the text. */
export function find(text: string, mark: string, from: number): number {
  const position = text.indexOf(mark, from)
  return position < 0 ? text.length : position
}

function isTooDeep({ key }: Pair): boolean {
  return key.length > MAX_DEPTH && splitPath(key).length > MAX_DEPTH + 1
}
