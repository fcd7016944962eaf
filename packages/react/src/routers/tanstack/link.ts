import { splitUrl } from '@querent/core/internal'
import { parseSearch } from './search-record'

/** Where a link leads, in the form that TanStack Router's `<Link>`, `navigate` and `redirect` take. */
export interface LinkTarget {
  to: string
  search: Record<string, string | string[]>
  hash: string
}

/**
 * Turns an `href` into the props of TanStack Router's `<Link>`. Its `to` is only for a path: a query
 * in there is cleaned as one, and loses slashes. The router must have `textSearch`.
 *
 * @example
 * const href = useQueryHref(filters)
 * return <Link {...toLink(href({ page: 2 }))}>2</Link>
 */
export function toLink(href: string): LinkTarget {
  const { path, search, hash } = splitUrl(href)
  // To the router a `$` starts the name of a param.
  const to = path.replaceAll('$', '%24') || '.'
  return { to, search: parseSearch(`?${search}`), hash: hash.slice(1) }
}
