import type { HistoryChange, HistoryWrite } from '@querent/core'
import { splitUrl, watchWindow } from '@querent/core/internal'
import type { RouterHistory } from '../common/follower'
import { address, placeOf, withoutBase } from '../common/place'
import { createSignal } from '../common/signal'
import { splitState, toFields } from '../common/state'
import type { Transitions } from '../common/use-transitions'

const NEXT_KEY = /^__(?:NA$|PRIVATE_NEXTJS)/

/** What Next's hooks give. */
export interface AppRoute {
  readonly url: string
  replace(url: string, options: { scroll: boolean }): void
}

/** The App Router as a history. */
export interface AppHistory extends RouterHistory {
  /** Takes in what React has committed. */
  update(route: AppRoute): void
}

/** A write that is in the address bar, and that the router has yet to commit. */
interface Handover {
  readonly url: string
  readonly href: string
  readonly state: object
}

/**
 * A write goes to the address bar at once, behind the router's back. The router hears of it when it
 * has nothing else to do, since telling it discards any navigation or server action under way.
 */
export function createAppHistory(first: AppRoute, transitions: Transitions): AppHistory {
  const changes = createSignal()
  /** Entries that were left before their data came. Next would restore them with older data. */
  const unloaded = new Set<string>()
  /** Where the router believes it is, or is going. Its commits put that in the address bar. */
  const believed = new Set<string>()
  let route = first
  let base: string | undefined
  let handover: Handover | undefined
  let needsData = false
  let fetches = 0
  /** Our request is the router's latest, as far as can be seen, so another may replace it. */
  let mayOvertake = false
  let isWriting = false

  const current = (): string => (base === undefined ? route.url : withoutBase(address(), base))
  const isLoading = (): boolean => needsData || fetches > 0

  /** With the router's fields in `state`, its wrapper lets the call through unseen. */
  function put(method: 'pushState' | 'replaceState', state: object, href: string): void {
    isWriting = true
    try {
      window.history[method](state, '', href)
    } finally {
      isWriting = false
    }
  }

  function write(url: string, options: HistoryWrite): void {
    const { router, app } = splitState(window.history.state, NEXT_KEY)
    const state = options.state === undefined ? app : toFields(options.state)
    const href = window.location.href.replace(/[?#].*/, '') + url.replace(/^[^?#]*/, '')
    put(`${options.history}State`, { ...state, ...router }, href)
    if (placeOf(current()) !== placeOf(url)) return
    needsData ||= !options.shallow
    handOver({ url, href, state })
  }

  async function handOver(next: Handover): Promise<void> {
    const place = placeOf(next.url)
    handover = next
    believed.add(placeOf(route.url)).add(place)
    if (isLoading()) unloaded.add(place)
    if (!(needsData && fetches && mayOvertake)) {
      await transitions.drain()
      if (handover !== next) return
      believed.clear()
      believed.add(place)
    }
    if (needsData) await fetchData(next.url)
    else await transitions.run(() => tell(next))
    if (handover === next) {
      handover = undefined
      believed.clear()
      unloaded.delete(place)
    }
    changes.emit()
  }

  async function fetchData(url: string): Promise<void> {
    needsData = false
    mayOvertake = true
    fetches++
    await transitions.run(() => route.replace(url, { scroll: false }))
    fetches--
  }

  function tell({ state, href }: Handover): void {
    try {
      put('replaceState', { ...state }, href)
    } catch {
      // Past the rate limit the browser throws, but the router's wrapper has seen the call by then.
    }
  }

  function onWindowChange(change?: HistoryChange): void {
    const place = placeOf(current())
    if (isWriting) {
      // Our own call.
    } else if (handover && change !== 'entry' && believed.has(place)) restore(handover)
    else {
      handover = undefined
      believed.clear()
      needsData = false
      // The router's own `popstate` listener, which may come after ours, would discard a request.
      if (change === 'entry' && unloaded.has(place)) setTimeout(reloadEntry)
    }
    changes.emit(change)
  }

  /** The router has committed an older URL, or has dropped the app's state. */
  function restore({ href, state }: Handover): void {
    const { router, app } = splitState(window.history.state, NEXT_KEY)
    const isIntact = window.location.href === href && Object.keys(state).every((key) => key in app)
    if (!isIntact) put('replaceState', { ...state, ...app, ...router }, href)
  }

  function reloadEntry(): void {
    if (!unloaded.has(placeOf(current()))) return
    const { app } = splitState(window.history.state, NEXT_KEY)
    needsData = true
    mayOvertake = false
    handOver({ url: current(), href: window.location.href, state: app })
    changes.emit()
  }

  function onClick({ target }: Event): void {
    if ((target as Element).closest?.('a[href]')) mayOvertake = false
  }

  return {
    get url() {
      return current()
    },
    get isLoading() {
      return isLoading()
    },
    // Ours, the one that tells the router, and the router's own.
    cost: 3,
    write,
    go: (delta) => window.history.go(delta),
    subscribe(listener) {
      const stops = [changes.subscribe(listener), watchWindow(onWindowChange)]
      window.addEventListener('click', onClick, true)
      return () => {
        for (const stop of stops) stop()
        window.removeEventListener('click', onClick, true)
      }
    },
    update(next) {
      route = next
      base ??= baseOf(splitUrl(next.url).path)
    },
  }
}

/** Next has no public `basePath`, but the path that it commits is the address without it. */
function baseOf(path: string): string {
  const { pathname } = window.location
  if (pathname.endsWith(path)) return pathname.slice(0, -path.length)
  return path === '/' ? pathname : ''
}
