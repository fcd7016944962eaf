import { isPlainObject } from '../codec/equality'
import { MAX_PAIRS } from '../wire/limits'
import { formatWithinLimits, type Pair } from '../wire/pairs'
import { searchOf } from '../wire/url'

/** All that a definition reads: query text, a URL, params, a form, a request or Next's record. */
export type QueryInput =
  | string
  | URL
  | URLSearchParams
  | FormData
  | Request
  | Readonly<Record<string, string | readonly string[] | undefined>>
  | null
  | undefined

/** The query text of any input, without `?`. A form's files have no text and are left out. */
export function toSearch(input: QueryInput): string {
  if (typeof input === 'string' || !input) return searchOf(input ?? '')
  const entries = isPlainObject(input) ? Object.entries(input) : input
  if (!(Symbol.iterator in entries))
    return searchOf('url' in entries ? `${entries.url}` : `${entries}`)
  const pairs: Pair[] = []
  for (const [key, values] of entries as Iterable<[string, unknown]>) {
    for (const value of Array.isArray(values) ? values : [values]) {
      const isText = value !== undefined && typeof value !== 'object'
      if (isText && pairs.length <= MAX_PAIRS) pairs.push({ key, text: String(value) })
    }
  }
  // One query that is past the limits reads like any other.
  return formatWithinLimits(pairs) ?? '_&'.repeat(MAX_PAIRS + 1)
}
