import { QueryError } from '../wire/error'
import { wellFormed } from '../wire/escape'
import { MAX_LENGTH } from '../wire/limits'
import { find } from '../wire/pairs'
import { searchOf, splitUrl } from '../wire/url'
import { type Format, overLimit } from './format'

/** Query text, with or without `?` or `#` in front, or a whole URL. */
export type QuerySource = string | URL | URLSearchParams | null | undefined

const STARTS_WITH_ORIGIN = /^[a-z][\w+.-]*:\/\//i
const SURROGATE = /[\ud800-\udfff]/

/** The query text of `source`, with nothing in front, and within the limit on length. */
export function queryText(source: QuerySource, format?: Format): string {
  const text = typeof source === 'string' ? findQuery(source, format) : objectText(source)
  const maxLength = format?.maxLength ?? MAX_LENGTH
  if (text.length > maxLength) throw overLimit(maxLength, 'characters')
  return SURROGATE.test(text) ? wellFormed(text) : text
}

/** The query in text that is a URL, a path, a fragment or already a query. */
export function findQuery(source: string, format?: Format): string {
  if (source[0] === '?') return source.slice(1, find(source, '#', 0))
  // What follows `#` is a query, or the path and query of a hash router.
  const text = source[0] === '#' ? source.slice(1) : source
  if (!format?.hasOwnSeparators) return searchOf(text)
  const [firstPair = ''] = text.split(format.separator, 1)
  const [firstKey = ''] = firstPair.split(format.keyValueSeparator, 1)
  const isUrl = searchOf(firstKey) !== firstKey || STARTS_WITH_ORIGIN.test(text)
  return isUrl ? splitUrl(text).search : text
}

function objectText(source: Exclude<QuerySource, string>): string {
  if (source === null || source === undefined) return ''
  if (source instanceof URL) return source.search.slice(1)
  if (source instanceof URLSearchParams) return source.toString()
  throw new QueryError('invalid-text', `Expected query text or a URL, and got ${typeof source}`)
}
