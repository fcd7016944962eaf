import type { HistoryWrite } from '@querent/core'
import { splitUrl, withSearch } from '@querent/core/internal'
import type { AnyRouter, HistoryLocation } from '@tanstack/react-router'
import { splitState, toFields } from '../common/state'
import { behindMask, ROUTER_KEY, withSearchBehindMask } from './insides'

/**
 * The URL that an entry has for the routes: behind its mask, and rewritten. The query is the
 * history's own text, since the router's parsed search is lossy.
 */
export function urlAt(router: AnyRouter, location: HistoryLocation): string {
  const href = behindMask(router, location) ?? location.href
  const { path } = splitUrl(router.parseLocation(location).href)
  const search = queryOf(rewrite(router, 'input', href), href)
  return withSearch(path + splitUrl(href).hash, search)
}

/** What `location` must become for the routes to get `url`, which differs from its own in the query. */
export function entryFor(
  router: AnyRouter,
  location: HistoryLocation,
  url: string,
  options: HistoryWrite,
): { publicHref: string; state: object } {
  const { router: own, app } = splitState(location.state, ROUTER_KEY)
  const fields = options.state === undefined ? undefined : toFields(options.state)
  if (behindMask(router, location) === undefined) {
    return { publicHref: addressOf(router, location, url), state: { ...(fields ?? app), ...own } }
  }
  const state = withSearchBehindMask(location, splitUrl(url).search, fields)
  return { publicHref: location.href, state }
}

function addressOf(router: AnyRouter, location: HistoryLocation, url: string): string {
  const before = rewrite(router, 'output', urlAt(router, location))
  const after = rewrite(router, 'output', url)
  if (after.origin !== before.origin) return after.href
  // A rewrite may tidy a path, which stays as it is unless the query has a say in it.
  const path = after.pathname === before.pathname ? location.pathname : after.pathname
  return withSearch(path + location.hash, queryOf(after, url))
}

function rewrite(router: AnyRouter, direction: 'input' | 'output', href: string): URL {
  const url = new URL(href, router.origin)
  return new URL(router.rewrite?.[direction]?.({ url }) ?? url)
}

/** The query of `rewritten`, in the bytes of `source` if the rewrite has left it alone. */
function queryOf(rewritten: URL, source: string): string {
  const isSame = rewritten.search === new URL(source, rewritten).search
  return splitUrl(isSame ? source : rewritten.href).search
}
