import type { HistoryAnswer, HistoryWrite } from '@querent/core'
import { splitUrl } from '@querent/core/internal'
import type { Location, Path } from 'react-router'
import { placeOf, withoutBase } from '../common/place'
import type { Router } from '../common/router'
import { keepScroll } from '../common/scroll'
import { createSignal } from '../common/signal'
import { keepInWindow, partsOf, urlOf } from './address'
import { createPosition } from './data-position'
import { isAction, isBusy, noteRepeats, type Repeats, type State } from './data-state'
import { type DataRouter, isInWindow, isRedirect, SKIP_LOADERS, shieldSlashes } from './insides'
import type { Route, RouteHistory } from './route'

type Listener = Parameters<Router['subscribe']>[0]

/** Where someone else last sent the router, and what the router cannot know of that. */
interface Foreign {
  readonly location: Location
  /** It leads back from a write that is loading. The router has not moved yet, and so will replace. */
  readonly isLink: boolean
  /** The write that it would undo: a form submits to the URL of its last render. */
  readonly undoes?: Location
}

/** A data router as a history. Writes go through `navigate`, which keeps its index and blockers right. */
export function createDataHistory(router: DataRouter, first: Route): RouteHistory {
  const changes = createSignal()
  const position = createPosition(router.state.location, first)
  /** The places that open writes have asked for, each with its fragment. */
  const asked: string[] = []
  /** The locations that the router made for our writes, and whether another has overtaken them. */
  const ours = new WeakMap<Location, 'current' | 'overtaken'>()
  const repeats: Repeats = new WeakSet()
  let route = first

  const placeAt = (path: Path): string =>
    placeOf(withoutBase(urlOf(path), route.basename)) + path.hash

  function isNavigating(state: State): boolean {
    const { location } = state.navigation
    return location !== undefined && !ours.has(location) && !isAction(state)
  }

  async function write(url: string, options: HistoryWrite): Promise<HistoryAnswer> {
    // With `getContext`, what began in the same event takes a moment to show.
    await undefined
    if (isNavigating(router.state) || isBusy(router.state, repeats)) return
    const { location: from } = router.state
    const place = placeOf(url) + splitUrl(url).hash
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
    let theirs: Foreign | undefined

    function onStart(state: State, location: Location): void {
      if (asked.includes(placeAt(location)) && !isAction(state)) {
        ours.set(location, 'current')
        return
      }
      const loading = before.navigation.location
      const overtakesWrite = loading !== undefined && ours.has(loading)
      if (overtakesWrite) ours.set(loading, 'overtaken')
      const from = state.location
      const isStaying = placeAt(location) === placeAt(from) && location.state === null
      const isOutdated =
        location.search === route.location.search && location.search !== from.search
      theirs = {
        location,
        isLink: overtakesWrite && isStaying,
        undoes: isAction(state) && isOutdated && ours.has(from) ? from : undefined,
      }
      if (position.usesWindow && isInWindow(location)) {
        position.moveTo(location)
        listener('entry', true)
      } else if (!isAction(state)) listener('start')
    }

    function onLanding({ location, historyAction }: State): void {
      // A fetcher's redirect does not abort the navigation that it overtakes, which then undoes it.
      if (theirs && ours.get(location) === 'overtaken') {
        goAgain(theirs.location)
        return
      }
      if (asked.includes(placeAt(location))) ours.set(location, 'current')
      const announced = location === theirs?.location ? theirs : undefined
      const isTraversal = historyAction === 'POP'
      position.moveTo(location, !isTraversal)
      if (announced?.undoes) goAgain(announced.undoes)
      const isReplace = historyAction === 'REPLACE' && !announced?.isLink
      if (isReplace || (isTraversal && position.usesWindow && announced) || isAction(before)) return
      listener('entry', isTraversal && !announced)
    }

    return router.subscribe((state) => {
      noteRepeats(before, state, repeats)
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
      return isBusy(router.state, repeats)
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
