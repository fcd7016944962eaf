import { splitKey, splitListKey } from '../query/key'
import { toPairs, toSearch } from '../query/pairs'
import { type InferredOptions, type ParsedQuery, parse } from '../query/parse'
import { toRecord } from '../query/plain'
import { Query, type Selection } from '../query/query'
import { stringify } from '../query/stringify'
import type { StringifyOptions } from '../query/writer'
import { groupBy, replaceGroups } from '../wire/edit'
import { MAX_DEPTH } from '../wire/limits'
import type { Pair } from '../wire/pairs'
import { splitUrl, withSearch } from '../wire/url'
import { escapeFragment } from './escape'

/** How values are written into a URL. Escaping cannot be changed, so no value can add a param. */
export type UrlQueryOptions = Pick<
  StringifyOptions,
  | 'nesting'
  | 'arrayFormat'
  | 'arraySeparator'
  | 'sort'
  | 'skipNull'
  | 'skipEmptyString'
  | 'replacer'
>

/** A URL in three parts. */
export interface ParsedUrl<Values = ParsedQuery> {
  /** All that comes before the query. */
  url: string
  query: Values
  /** As the URL spells it, without `#`. */
  fragment: string | undefined
}

/**
 * The query text of a URL, without `?`.
 *
 * @example
 * extractQuery('/a?b=1#c') // 'b=1'
 */
export function extractQuery(url: string | URL): string {
  return splitUrl(`${url}`).search
}

/**
 * The query of a URL, as `parse` reads it.
 *
 * @example
 * getQuery('/a?page=2#top', { parseNumbers: true }) // { page: 2 }
 */
export function getQuery<const Options = unknown, Revived = never>(
  url: string | URL,
  options?: InferredOptions<Options, Revived>,
): ParsedQuery<Options, Revived> {
  return parse<Options, Revived>(`?${extractQuery(url)}`, options)
}

/**
 * `url` with each key of `values` replaced where it stands, or added. `undefined` removes a key.
 * All else keeps its bytes.
 *
 * @example
 * withQuery('/a?page=1&q=x#top', { page: 2, q: undefined }) // '/a?page=2#top'
 */
export function withQuery(
  url: string | URL,
  values: object | null | undefined,
  options: UrlQueryOptions = {},
): string {
  const { nesting, arrayFormat, arraySeparator, sort, skipNull, skipEmptyString, replacer } =
    options
  const format = { nesting, arrayFormat, arraySeparator, sort, skipNull, skipEmptyString, replacer }
  const record = toRecord(values ?? {})
  const nameOf = ({ key }: Pair): string | undefined => {
    if (nesting) return splitKey(key, nesting, MAX_DEPTH)[0]
    return Object.hasOwn(record, key) ? key : splitListKey(key)[0]
  }
  const replacements = groupBy(toPairs(stringify(record, format)), nameOf)
  for (const name of Object.keys(record)) replacements.set(name, replacements.get(name) ?? [])
  const pairs = replaceGroups(toPairs(extractQuery(url)), nameOf, replacements)
  return withSearch(`${url}`, toSearch(pairs))
}

/**
 * `url` with only the chosen params. A key also chooses what is nested under it.
 *
 * @example
 * pickQuery('/a?q=x&ref=mail#top', ['q']) // '/a?q=x#top'
 */
export function pickQuery(url: string | URL, selection: Selection): string {
  return withSearch(`${url}`, `${Query.from(`?${extractQuery(url)}`).pick(selection)}`)
}

/**
 * `url` without the chosen params. A key also chooses what is nested under it.
 *
 * @example
 * omitQuery('/a?q=x&utm_source=mail', (key) => key.startsWith('utm_')) // '/a?q=x'
 */
export function omitQuery(url: string | URL, selection: Selection): string {
  return withSearch(`${url}`, `${Query.from(`?${extractQuery(url)}`).omit(selection)}`)
}

/**
 * Cuts a URL in three, and parses its query.
 *
 * @example
 * parseUrl('/a?b=1#c') // { url: '/a', query: { b: '1' }, fragment: 'c' }
 */
export function parseUrl<const Options = unknown, Revived = never>(
  url: string | URL,
  options?: InferredOptions<Options, Revived>,
): ParsedUrl<ParsedQuery<Options, Revived>> {
  const { path, hash } = splitUrl(`${url}`)
  const query = getQuery<Options, Revived>(url, options)
  return { url: path, query, fragment: hash ? hash.slice(1) : undefined }
}

/**
 * The inverse of {@link parseUrl}. A query in `url` is merged with `query`, and a fragment in it
 * stays unless `fragment` is given.
 *
 * @example
 * stringifyUrl({ url: '/a', query: { b: 1 }, fragment: 'c' }) // '/a?b=1#c'
 */
export function stringifyUrl(
  parts: {
    readonly url: string | URL
    readonly query?: object | undefined
    readonly fragment?: string | undefined
  },
  options?: UrlQueryOptions,
): string {
  const url = withQuery(parts.url, parts.query, options)
  if (parts.fragment === undefined) return url
  return `${url.split('#', 1)[0]}#${escapeFragment(parts.fragment)}`
}
