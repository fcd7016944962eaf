// All that we know of TanStack Router beyond its documented API. `insides.test.tsx` holds the
// router to each point.
import { withSearch } from '@querent/core/internal'
import type { AnyRouter, HistoryLocation, ParsedLocation } from '@tanstack/react-router'
import type { Search } from './search-record'

/** The fields of an entry's state that are the router's. */
export const ROUTER_KEY: RegExp = /^(?:key$|__TSR_|__temp|__hashScroll)/

/** Locations have had a `publicHref`, which our writes set, since version 1.132. */
export function assertSupported(router: AnyRouter): void {
  if (!('publicHref' in router.latestLocation)) throw tooOld('This entry', '1.132')
}

function tooOld(feature: string, version: string): Error {
  return new Error(`[querent] ${feature} needs TanStack Router ${version} or later.`)
}

/** Each entry's state has its position. */
export function indexOf({ state }: HistoryLocation): number {
  return state.__TSR_index
}

/** Each entry's state has a key, which is the window's too once the browser has recorded it. */
export function isInWindow({ state }: HistoryLocation): boolean {
  return state.__TSR_key === globalThis.history?.state?.__TSR_key
}

/** A masked entry's state has the real location, which the router may disregard after a reload. */
export function behindMask(router: AnyRouter, location: HistoryLocation): string | undefined {
  return router.parseLocation(location).maskedLocation && location.state.__tempLocation?.href
}

/** A masked entry's state, with another query for its real location, and perhaps another state. */
export function withSearchBehindMask(
  { state }: HistoryLocation,
  search: string,
  appState: object | undefined,
): object {
  const real = state.__tempLocation as HistoryLocation
  const text = search && `?${search}`
  const changed = { href: withSearch(real.href, search), search: text, searchStr: text }
  return { ...state, __tempLocation: { ...real, ...changed, state: appState ?? real.state } }
}

/** Puts `publicHref` in the history as it is, where `navigate` would parse and spell it anew. */
export function commit(
  router: AnyRouter,
  entry: { publicHref: string; state: object; replace: boolean; external: boolean },
): void {
  router.commitLocation({
    ...router.latestLocation,
    ...entry,
    state: entry.state as ParsedLocation['state'],
    // The router skips a write whose `href` it has, and it has the same one for different texts.
    href: '',
    maskedLocation: undefined,
    resetScroll: false,
    hashScrollIntoView: false,
    viewTransition: false,
    // The router never says that it blocked a navigation, so the write could not end.
    ignoreBlocker: true,
  })
}

/** As much of a route as the router reads when it matches a query or builds a link. */
export interface Route {
  readonly options: { validateSearch?: unknown; search?: { middlewares?: SearchMiddleware[] } }
  readonly children?: readonly Route[] | Record<string, Route>
}

/** Builds a link's search from the current one. A route's first runs outside all of its others. */
export type SearchMiddleware = (context: MiddlewareContext) => Search

interface MiddlewareContext {
  readonly search: Search
  readonly meta?: object
  next(search: Search, withMeta: true): { search: Search; meta: { explicit?: unknown } }
}

/** The router calls `parseSearch` as a method of its options, before it matches any route. */
export function routeTreeOf(routerOptions: unknown): Route | undefined {
  return (routerOptions as { routeTree?: Route } | undefined)?.routeTree
}

/** Runs the rest of the middleware. `explicit` is the very object that the link gave as `search`. */
export function explicitSearch(context: MiddlewareContext): { result: Search; explicit: unknown } {
  if (!('meta' in context)) throw tooOld('A definition as `validateSearch`', '1.171')
  const { search: result, meta } = context.next(context.search, true)
  return { result, explicit: meta.explicit }
}
