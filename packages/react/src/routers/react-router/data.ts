import type { HistoryAnswer, HistoryWrite } from '@querent/core'
import { splitUrl } from '@querent/core/internal'
import type { Location, Path } from 'react-router'
import { placeOf, withoutBase } from '../common/place'
import type { Router } from '../common/router'
import { keepScroll } from '../common/scroll'
import { createSignal } from '../common/signal'
import { keepInWindow, partsOf, urlOf } from './address'
import { createPosition } from './data-position'
import { isAction, isBusy, type State } from './data-state'
import { type DataRouter, isInWindow, isRedirect, SKIP_LOADERS, shieldSlashes } from './insides'
import type { Route, RouteHistory } from './route'

type Listener = Parameters<Router['subscribe']>[0]

/** A data router as a history. Writes go through `navigate`, which keeps its index and blockers right. */
export function createDataHistory(router: DataRouter, first: Route): RouteHistory {
  const changes = createSignal()
  const position = createPosition(router.state.location, first)
  /** The places that open writes have asked for. */
  const asked: string[] = []
  /** The locations that the router made for our writes, and whether another has overtaken them. */
  const ours = new WeakMap<Location, 'current' | 'overtaken'>()
  let route = first

  const placeAt = (path: Path): string => placeOf(withoutBase(urlOf(path), route.basename))

  function isNavigating(state: State): boolean {
    const { location } = state.navigation
    return location !== undefined && !ours.has(location) && !isAction(state)
  }

  async function write(url: string, options: HistoryWrite): Promise<HistoryAnswer> {
    // With `getContext`, what began in the same event takes a moment to show.
    await undefined
    if (isNavigating(router.state) || isBusy(router.state)) return
    const { location: from } = router.state
    const place = placeOf(url)
    // The router would be left loading for ever by a state that the browser throws at.
    if (position.usesWindow) globalThis.structuredClone?.(options.state)
    asked.push(place)
    try {
      // Only version 7 and later give a promise.
      await route.navigate(targetOf(url), {
        replace: options.history === 'replace',
        state: options.state === undefined ? from.state : options.state,
        // With no path it keeps its own, to which version 8 would add the basename again.
        mask: from.mask && partsOf(urlOf(from.mask)),
        preventScrollReset: true,
        ...(options.shallow && SKIP_LOADERS),
      })
      await changes.until(() => {
        const next = router.state.navigation.location
        return !next || !(placeAt(next) === place || isRedirect(next))
      })
    } finally {
      asked.splice(asked.indexOf(place), 1)
    }
    const { location, blockers = new Map() } = router.state
    const isBlocked = [...blockers.values()].some(
      (blocker) => blocker.state === 'blocked' && placeAt(blocker.location) === place,
    )
    const isRedirected = location !== from && !ours.has(location) && isRedirect(location)
    if (isBlocked || isRedirected) return 'refused'
  }

  /** With no path the router keeps its own, but for what joining it to a basename does. */
  function targetOf(url: string): Partial<Path> {
    const { path } = splitUrl(url)
    const { pathname } = router.state.location
    const isAtRisk = route.basename !== '/' && /\/\/|\/$/.test(pathname) && position.usesWindow
    // The router refuses a path that starts with `//`, and merges the slashes of one that it is given.
    if (pathname.startsWith('//')) return { ...partsOf(url), pathname: path }
    return isAtRisk ? { ...partsOf(url), pathname: shieldSlashes(path) } : partsOf(url)
  }

  function follow(listener: Listener): () => void {
    let before = router.state
    /** Where someone else last sent the router. */
    let destination: Location | undefined

    function onStart(state: State, location: Location): void {
      if (asked.includes(placeAt(location)) && !isAction(state)) {
        ours.set(location, 'current')
        return
      }
      const overtaken = before.navigation.location
      if (overtaken && ours.has(overtaken)) ours.set(overtaken, 'overtaken')
      destination = location
      if (position.usesWindow && isInWindow(location)) {
        position.moveTo(location)
        listener('entry', true)
      } else if (!isAction(state)) listener('start')
    }

    function onLanding({ location, historyAction }: State): void {
      // A fetcher's redirect does not abort the navigation that it overtakes, which then undoes it.
      if (destination && ours.get(location) === 'overtaken') {
        goAgain(destination)
        return
      }
      if (asked.includes(placeAt(location))) ours.set(location, 'current')
      const isTraversal = historyAction === 'POP'
      const wasAnnounced = isTraversal && position.usesWindow && location === destination
      position.moveTo(location, !isTraversal)
      if (historyAction === 'REPLACE' || wasAnnounced || isAction(before)) return
      listener('entry', isTraversal && location !== destination)
    }

    return router.subscribe((state) => {
      const next = state.navigation.location
      if (next && next !== before.navigation.location) onStart(state, next)
      if (state.location !== before.location) onLanding(state)
      before = state
      changes.emit()
    })
  }

  function goAgain(location: Location): void {
    const url = withoutBase(urlOf(location), route.basename)
    // The router is still in the middle of its landing.
    queueMicrotask(() => route.navigate(url, { replace: true, state: location.state }))
  }

  return {
    get url() {
      return position.url
    },
    get isNavigating() {
      return isNavigating(router.state)
    },
    get isBusy() {
      return isBusy(router.state)
    },
    get isRendering() {
      return route.location.key !== router.state.location.key
    },
    get cost() {
      return position.usesWindow ? 1 : 0
    },
    write,
    go: (delta) => route.navigate(delta),
    subscribe(listener, onLeave) {
      // The router may have moved between the render and now.
      position.moveTo(router.state.location)
      const stops = [
        changes.subscribe(listener),
        follow(listener),
        position.watch(
          (isPush) => listener(isPush && !isAction(router.state) ? 'entry' : undefined),
          () => isAction(router.state) || onLeave?.(keepInWindow(route.navigator)),
        ),
      ]
      return () => {
        for (const stop of stops) stop()
      }
    },
    update(next) {
      const { location, preventScrollReset } = router.state
      const hasLanded =
        next.location.key !== route.location.key && next.location.key === location.key
      // `<ScrollRestoration>` is about to scroll: to the fragment, or to the top after `revalidate()`.
      const willScroll = location.hash || !preventScrollReset
      if (hasLanded && willScroll && ours.has(location))
        keepScroll((restore) => queueMicrotask(restore))
      route = next
      changes.emit()
    },
  }
}
