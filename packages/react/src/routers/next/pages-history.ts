import type { HistoryAnswer, HistoryWrite } from '@querent/core'
import {
  addressWith,
  type Keep,
  rewriteEntry,
  splitUrl,
  watchWindow,
  withSearch,
} from '@querent/core/internal'
import type { NextRouter } from 'next/router.js'
import { address, placeOf, withoutBase } from '../common/place'
import type { Router, RouterEvent } from '../common/router'
import { keepScroll } from '../common/scroll'
import { createSignal } from '../common/signal'
import { splitState, toFields } from '../common/state'
import { FRESH_DATA, PAGES_STATE_KEY, type PagesEntry, watchPagesCalls } from './insides'

/** The Pages Router as a history. */
export interface PagesHistory extends Router {
  /** Takes in the router that React has committed. */
  update(router: NextRouter): void
}

/** The one navigation that the router is working on: ours, or someone else's in one of its stages. */
type Task =
  | { readonly stage: 'ours'; readonly place: string; readonly shallow: boolean }
  /** `isPush` is known if it began with a call. */
  | { stage: 'called' | 'loading' | 'rendering'; readonly isPush?: boolean }

/** Writes go through the router, since Back uses the URLs that it keeps in each entry. */
export function createPagesHistory(first: NextRouter): PagesHistory {
  const changes = createSignal<RouterEvent>()
  let router = first
  let task: Task | undefined
  /** The place that the page's props were loaded for. Each entry that we write is marked with it. */
  let dataPlace = placeOf(first.asPath)

  function toRoute(url: string): string {
    const path = withoutBase(url, router.basePath)
    const segment = /^\/([^/?#]*)/.exec(path)?.[1]?.toLowerCase()
    const locale = router.locales?.find((each) => each.toLowerCase() === segment)
    return locale ? withoutBase(path, `/${locale}`) : path
  }

  function current(): string {
    if (typeof window === 'undefined') return router.asPath
    const url = toRoute(address())
    // The router never hears of a script's `pushState`, so it stays on its page.
    const isStaying = router.isReady && (!task || task.stage === 'ours')
    const isStray = isStaying && splitUrl(url).path !== splitUrl(router.asPath).path
    return isStray ? router.asPath : url
  }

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

  function setTask(next: Task | undefined, event?: RouterEvent): void {
    task = next
    changes.emit(event)
  }

  const isLoading = (): boolean => task?.stage === 'ours' && !task.shallow

  /** Resolves to whether the router went through with it. */
  async function navigate(
    url: string,
    mode: HistoryWrite['history'],
    shallow: boolean,
  ): Promise<boolean> {
    const options = { ...FRESH_DATA, shallow, scroll: false, querentData: dataPlace }
    const mine: Task = { stage: 'ours', place: placeOf(url), shallow }
    setTask(mine)
    try {
      const isDone = await Promise.race([
        router[mode](routeOf(url), url, options),
        // The router ends a navigation that was overtaken only when its response has come.
        changes.until(() => task !== mine).then(() => false),
      ])
      // The render has just set a timer that scrolls to the fragment.
      if (isDone && splitUrl(url).hash) keepScroll((restore) => setTimeout(restore))
      return isDone
    } finally {
      if (task === mine) setTask(undefined)
    }
  }

  /** Whether someone calls the router or leaves the entry in this task. Our call would land too. */
  async function isAboutToNavigate(): Promise<boolean> {
    const events: unknown[] = []
    const stop = changes.subscribe((event) => events.push(event))
    await new Promise((resolve) => setTimeout(resolve))
    stop()
    return events.includes('start') || events.includes('entry')
  }

  async function write(url: string, options: HistoryWrite): Promise<HistoryAnswer> {
    if (await isAboutToNavigate()) return
    const { state = splitState(window.history.state, PAGES_STATE_KEY).app } = options
    const isThere = (): boolean => placeOf(current()) === placeOf(url)
    // The router's promise waits for React, which may be waiting for this write.
    let stop = (): void => {}
    const written = new Promise<boolean>((resolve) => {
      stop = watchWindow(() => isThere() && resolve(true))
    })
    // Any navigation abandons a load under way, so this one does it instead.
    const shallow = options.shallow && !isLoading()
    const isDone = await Promise.race([navigate(url, options.history, shallow), written]).finally(
      stop,
    )
    if (isThere()) return keepState(toFields(state))
    // If the router went there and the address did not, the browser dropped the call.
    const isDropped = isDone && placeOf(router.asPath) === placeOf(url)
    const isOvertaken = task?.stage === 'ours' || task?.isPush !== undefined
    return isDropped || isOvertaken ? undefined : 'refused'
  }

  function onCall(isPush: boolean, done: Promise<unknown>, options?: object): void {
    if (options && 'querentData' in options) return
    const theirs: Task = { stage: 'called', isPush }
    const end = (): void => void (task === theirs && setTask(undefined))
    done.then(end, end)
    setTask(theirs, 'start')
  }

  function onStart(url: string): void {
    if (task?.stage === 'called') task.stage = 'loading'
    else if (task?.stage !== 'ours' || task.place !== placeOf(toRoute(url))) {
      // With no call before it, this is Back or a redirect, and neither leaves a write to try again.
      setTask({ stage: 'loading' }, 'start')
    }
  }

  function onLoaded(url: string, { shallow }: { shallow?: boolean }): void {
    const place = placeOf(toRoute(url))
    if (!shallow) dataPlace = place
    if (!task || task.stage === 'ours') return
    task.stage = 'rendering'
    // A link to the present URL adds no entry, and wins over pending writes all the same.
    if (task.isPush && place === placeOf(current())) changes.emit('entry')
  }

  /** Says whether it was someone else's navigation that ended. */
  function onEnd(): boolean {
    // The end of a navigation that was overtaken is announced after the call that overtook it.
    const isTheirs = task?.stage === 'loading' || task?.stage === 'rendering'
    if (isTheirs) setTask(undefined)
    return isTheirs
  }

  /** Not for an error, which comes from inside the next navigation: that could not cancel our load. */
  function onComplete(): void {
    if (!onEnd()) return
    // Back from one shallow entry to another loads nothing, even if there was a load between them.
    const { shallow, querentData = dataPlace } =
      (window.history.state as Partial<PagesEntry> | null)?.options ?? {}
    if (shallow && querentData !== dataPlace) navigate(current(), 'replace', false)
  }

  const keep: Keep = (url, { shallow }) => {
    const entry: PagesEntry | null = window.history.state
    if (!entry?.as) return false
    const params = Object.entries(routeOf(url).query).flatMap(([key, texts = []]) =>
      [texts].flat().map((text) => [key, text]),
    )
    return rewriteEntry(addressWith(url), {
      ...entry,
      url: withSearch(entry.url, `${new URLSearchParams(params)}`),
      as: withSearch(entry.as, splitUrl(url).search),
      options: { ...entry.options, shallow: shallow && entry.options.shallow },
    })
  }

  return {
    get url() {
      return current()
    },
    get isLoading() {
      return isLoading()
    },
    get isNavigating() {
      return task?.stage === 'called' || task?.stage === 'loading'
    },
    get isRendering() {
      return task?.stage === 'rendering'
    },
    get isBusy() {
      return !router.isReady
    },
    // The router's, and one to put the app's state back.
    cost: 2,
    write,
    go: (delta) => window.history.go(delta),
    subscribe(listener, onLeave) {
      const { events } = router
      const handlers = [
        ['routeChangeStart', onStart],
        ['beforeHistoryChange', onLoaded],
        ['routeChangeComplete', onComplete],
        ['hashChangeComplete', onComplete],
        ['routeChangeError', onEnd],
      ] as const
      const stops = [
        changes.subscribe(listener),
        watchWindow(changes.emit, () => onLeave?.(keep)),
        watchPagesCalls(onCall),
      ]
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
