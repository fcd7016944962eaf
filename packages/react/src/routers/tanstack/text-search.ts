import { adoptDefinitions } from './route-definitions'
import { parseSearch, stringifySearch } from './search-record'

/**
 * Options for `createRouter` that make it treat the query as text. By default it reads each value
 * as JSON and may write the result back, which rounds long ids and turns `a=1&a=2` into `a=[1,2]`.
 * With these, `useSearch` gives strings, and a list of them for a repeated key. A route whose
 * `validateSearch` is a definition gives that definition's state, and its links take a patch.
 *
 * @example
 * const router = createRouter({ routeTree, ...textSearch })
 */
export const textSearch = {
  parseSearch(search: string): Record<string, string | string[]> {
    adoptDefinitions(this)
    return parseSearch(search)
  },
  stringifySearch(search: Record<string, unknown>): string {
    return stringifySearch(search)
  },
}
