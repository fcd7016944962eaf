import type { HistoryAnswer, HistoryWrite } from '@querent/core'
import { splitUrl, watchWindow } from '@querent/core/internal'
import type { NextRouter } from 'next/router.js'
import type { RouterHistory } from '../common/follower'
import { address, placeOf, withoutBase } from '../common/place'
import { keepScroll } from '../common/scroll'
import { createSignal } from '../common/signal'
import { splitState, toFields } from '../common/state'

const NEXT_KEY = /^(?:url|as|options|key|__N)$/

/** The Pages Router as a history. */
export interface PagesHistory extends RouterHistory {
  /** Takes in the router that React has committed. */
  update(router: NextRouter): void
}

/** Writes go through the router, since Back uses the URLs that it keeps in each entry. */
export function createPagesHistory(first: NextRouter): PagesHistory {
  const changes = createSignal()
  /** Our write, while it is the navigation that the router is working on. */
  let active: { place: string; shallow: boolean } | undefined
  let router = first
  let isLeaving = false

  function toRoute(url: string): string {
    const path = withoutBase(url, router.basePath)
    const segment = /^\/([^/?#]*)/.exec(path)?.[1]?.toLowerCase()
    const locale = router.locales?.find((each) => each.toLowerCase() === segment)
    return locale ? withoutBase(path, `/${locale}`) : path
  }

  const current = (): string => (typeof window === 'undefined' ? router.asPath : toRoute(address()))

  /** The route's pattern and its params, which a rewrite may have hidden from the visible URL. */
  function routeOf(url: string): { pathname: string; query: NextRouter['query']; hash: string } {
    const { search, hash } = splitUrl(url)
    const before = new URLSearchParams(splitUrl(router.asPath).search)
    const after = new URLSearchParams(search)
    const isSegment = (key: string): boolean =>
      [`[${key}]`, `[...${key}]`].some((name) => router.pathname.includes(name))
    const visible = [...after.keys()].map((key) => [key, after.getAll(key)])
    const hidden = Object.entries(router.query).filter(
      ([key]) => isSegment(key) || !(before.has(key) || after.has(key)),
    )
    return { pathname: router.pathname, query: Object.fromEntries([...visible, ...hidden]), hash }
  }

  async function navigate(url: string, { history, shallow }: HistoryWrite): Promise<boolean> {
    const mine = { place: placeOf(url), shallow }
    active = mine
    changes.emit()
    try {
      const isDone = await Promise.race([
        router[history](routeOf(url), url, { shallow, scroll: false }),
        // The router ends a navigation that was overtaken only when its response has come.
        changes.until(() => active !== mine).then(() => false),
      ])
      // The render has just set a timer that scrolls to the fragment.
      if (isDone && splitUrl(url).hash) keepScroll((restore) => setTimeout(restore))
      return isDone
    } finally {
      if (active === mine) active = undefined
      changes.emit()
    }
  }

  async function write(url: string, options: HistoryWrite): Promise<HistoryAnswer> {
    const { state = splitState(window.history.state, NEXT_KEY).app } = options
    const isThere = (): boolean => placeOf(current()) === placeOf(url)
    // The router's promise waits for React, which may be waiting for this write.
    let stop = (): void => {}
    const written = new Promise<boolean>((resolve) => {
      stop = watchWindow(() => isThere() && resolve(true))
    })
    const isDone = await Promise.race([navigate(url, options), written]).finally(stop)
    if (isThere()) return keepState(toFields(state))
    // If the router went there and the address did not, the browser dropped the call.
    return isDone && placeOf(router.asPath) === placeOf(url) ? undefined : 'refused'
  }

  function onStart(url: string): void {
    isLeaving = placeOf(toRoute(url)) !== active?.place
    if (isLeaving) active = undefined
    changes.emit()
  }

  function onEnd(): void {
    isLeaving = false
    changes.emit()
  }

  return {
    get url() {
      return current()
    },
    get isLoading() {
      return active?.shallow === false
    },
    get isNavigating() {
      return !router.isReady || isLeaving
    },
    // The router's, and one to put the app's state back.
    cost: 2,
    write,
    go: (delta) => window.history.go(delta),
    subscribe(listener) {
      const { events } = router
      const handlers = [
        ['routeChangeStart', onStart],
        ['routeChangeComplete', onEnd],
        ['hashChangeComplete', onEnd],
        ['routeChangeError', onEnd],
      ] as const
      const stops = [changes.subscribe(listener), watchWindow(listener)]
      for (const [type, handler] of handlers) events.on(type, handler)
      return () => {
        for (const [type, handler] of handlers) events.off(type, handler)
        for (const stop of stops) stop()
      }
    },
    update(next) {
      router = next
      changes.emit()
    },
  }
}

/** The router replaces an entry's whole state. */
function keepState(state: object): void {
  const { history } = window
  if (Object.keys(state).length) history.replaceState({ ...state, ...history.state }, '')
}
