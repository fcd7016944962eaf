import { decodeText, encodeText, wellFormed } from './escape'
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
    const equals = raw.indexOf('=')
    const key = decodeText(equals < 0 ? raw : raw.slice(0, equals))
    if (pairs.length === MAX_PAIRS || isTooDeep(key)) return
    pairs.push({ key, text: equals < 0 ? '' : decodeText(raw.slice(equals + 1)), raw })
  }
  return pairs
}

/** Joins pairs into query text with no leading `?`. */
export function formatPairs(pairs: readonly Pair[]): string {
  return pairs
    .map((pair) => pair.raw ?? `${encodeText(pair.key)}=${encodeText(pair.text)}`)
    .join('&')
}

/** Whether `pairs`, which format as `search`, can be read back. */
export function isWithinLimits(pairs: readonly Pair[], search: string): boolean {
  return (
    search.length <= MAX_LENGTH &&
    pairs.length <= MAX_PAIRS &&
    !pairs.some((pair) => isTooDeep(pair.key))
  )
}

function isTooDeep(key: string): boolean {
  return key.length > MAX_DEPTH && splitPath(key).length > MAX_DEPTH + 1
}
