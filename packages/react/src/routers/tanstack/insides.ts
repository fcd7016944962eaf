// All that we know of TanStack Router beyond its documented API. `insides.test.tsx` holds the
// router to each point.
import type { Search } from './search-record'

/** As much of a route as the router reads when it matches a query or builds a link. */
export interface Route {
  readonly options: { validateSearch?: unknown; search?: { middlewares?: SearchMiddleware[] } }
  readonly children?: readonly Route[] | Record<string, Route>
}

/** Builds a link's search from the current one. A route's first runs outside all of its others. */
export type SearchMiddleware = (context: MiddlewareContext) => Search

interface MiddlewareContext {
  readonly search: Search
  next(search: Search, withMeta: true): { search: Search; meta: { explicit?: unknown } }
}

/** The router calls `parseSearch` as a method of its options, before it matches any route. */
export function routeTreeOf(routerOptions: unknown): Route | undefined {
  return (routerOptions as { routeTree?: Route } | undefined)?.routeTree
}

/** Runs the rest of the middleware. `explicit` is the very object that the link gave as `search`. */
export function explicitSearch({ search, next }: MiddlewareContext): {
  result: Search
  explicit: unknown
} {
  const { search: result, meta } = next(search, true)
  return { result, explicit: meta.explicit }
}
