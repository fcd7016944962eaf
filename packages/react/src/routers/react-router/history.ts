import type { HistoryAnswer, HistoryWrite } from '@querent/core'
import { splitUrl, watchWindow } from '@querent/core/internal'
import type { Location, NavigateFunction, NavigateOptions, Path } from 'react-router'
import type { RouterHistory } from '../common/follower'
import { address, placeOf, withoutBase } from '../common/place'
import { keepScroll } from '../common/scroll'
import { createSignal } from '../common/signal'
import { endsSoon, type Transitions } from '../common/use-transitions'

/** What React Router's hooks give. */
export interface Route {
  readonly location: Location
  readonly isReplace: boolean
  readonly navigate: NavigateFunction
  /** The `href` of `/`, which shows the basename and whether routes live in the fragment. */
  readonly root: string
  /** Only a data router has one. */
  readonly navigation?: { readonly location?: Path }
}

/** React Router as a history. */
export interface RouteHistory extends RouterHistory {
  /** Takes in what React has committed. */
  update(route: Route): void
}

/** A location as text. */
export function urlOf({ pathname, search, hash }: Path): string {
  return pathname + search + hash
}

/**
 * Writes go through `navigate`, which keeps the router's index and blockers right. Its hooks show a
 * move only once React commits it, so the address bar is asked first, if the router uses it.
 */
export function createRouteHistory(first: Route, { drain }: Transitions): RouteHistory {
  const changes = createSignal()
  /** The queries that our writes may be loading. */
  const asked = new Set<string>()
  let route = first
  let state: unknown = first.location.state
  let usesWindow = false
  let hasWindowMoved = false
  let writes = 0
  /** A write that the router took, while React holds back the render that would prove it. */
  let assumed: string | undefined
  /** Where the router or a script last put the window, and where Back or Forward has taken it since. */
  let places: { resting: string; traversed?: string } = { resting: '' }

  const queryOf = (url: string): string => placeOf(`?${splitUrl(url).search}`)
  const isRendered = (url: string): boolean => placeOf(urlOf(route.location)) === placeOf(url)
  const isInWindow = (): boolean => usesWindow && !route.location.mask
  const current = (): string => assumed ?? (isInWindow() ? fromWindow() : urlOf(route.location))

  function fromWindow(): string {
    const [before = '', inFragment] = route.root.split('#')
    return inFragment === undefined
      ? withoutBase(address(), before)
      : withoutBase(window.location.hash.slice(1), inFragment)
  }

  async function write(url: string, options: HistoryWrite): Promise<HistoryAnswer> {
    const { path: pathname, search, hash } = splitUrl(url)
    const isThere = (): boolean => placeOf(current()) === placeOf(url)
    const nextState = options.state === undefined ? state : options.state
    hasWindowMoved = false
    // Only a data router of version 7 gives a promise.
    const navigating = route.navigate(
      { pathname, search: search && `?${search}`, hash },
      { ...toNavigateOptions(options), state: nextState, mask: route.location.mask },
    )
    await navigating
    if (!isThere()) {
      const drained = drain()
      if (await endsSoon(drained)) await changes.until(() => isThere() || !isLoading(url))
      else if (navigating && isInWindow()) return hasWindowMoved ? undefined : 'refused'
      else if (!isThere()) assume(url, drained)
    }
    if (isThere()) state = nextState
    // Only a data router can block or redirect. Otherwise the browser dropped the call.
    else if (route.navigation && !isRendered(url)) return 'refused'
  }

  /** The router has yet to follow Back or Forward, or to undo it for a blocker. */
  function isTraversing(): boolean {
    const { resting, traversed = resting } = places
    return traversed !== resting && !isRendered(current())
  }

  function isLoading(url: string): boolean {
    const next = route.navigation?.location
    return next !== undefined && queryOf(next.search) === queryOf(url)
  }

  async function assume(url: string, drained: Promise<void>): Promise<void> {
    assumed = url
    await drained
    await changes.until(() => !isLoading(url))
    if (assumed === url) assumed = undefined
    changes.emit()
  }

  return {
    get url() {
      return current()
    },
    get isNavigating() {
      const next = route.navigation?.location
      // A declarative router moves the window at once, so there is nothing to wait for.
      if (!route.navigation && isInWindow()) return undefined
      return isTraversing() || (next !== undefined && !asked.has(queryOf(next.search)))
    },
    get cost() {
      return usesWindow ? 1 : 0
    },
    write(url, options) {
      writes++
      asked.add(queryOf(url))
      return write(url, options).finally(() => writes--)
    },
    go: (delta) => route.navigate(delta),
    subscribe(listener) {
      // A memory router numbers no entries, though its URL may happen to be the window's.
      usesWindow = typeof window.history?.state?.idx === 'number' && isRendered(fromWindow())
      const stopChanges = changes.subscribe(listener)
      if (!usesWindow) return stopChanges
      const stopWindow = watchWindow((change, byBrowser) => {
        const place = placeOf(fromWindow())
        places = byBrowser ? { ...places, traversed: place } : { resting: place }
        hasWindowMoved = true
        if (isInWindow()) changes.emit(change)
      })
      return () => {
        stopChanges()
        stopWindow()
      }
    },
    update(next) {
      const hasMoved = next.location.key !== route.location.key || !isRendered(urlOf(next.location))
      route = next
      if (hasMoved) {
        // `<ScrollRestoration>` is about to scroll to the fragment, in a layout effect.
        const isOurs = asked.has(queryOf(next.location.search))
        if (isOurs && next.location.hash) keepScroll((restore) => queueMicrotask(restore))
        if (!writes && isRendered(current())) asked.clear()
        state = next.location.state
        if (isInWindow() && !hasWindowMoved) usesWindow = isRendered(fromWindow())
      }
      if (isRendered(current())) places = { resting: placeOf(current()) }
      const isNewEntry = hasMoved && !next.isReplace && !isInWindow() && !assumed
      changes.emit(isNewEntry ? 'entry' : undefined)
    },
  }
}

function toNavigateOptions({ history, shallow }: HistoryWrite): NavigateOptions {
  // Earlier releases of version 7 know the option under its unstable name.
  const skipLoaders = { defaultShouldRevalidate: false, unstable_defaultShouldRevalidate: false }
  return { replace: history === 'replace', preventScrollReset: true, ...(shallow && skipLoaders) }
}
