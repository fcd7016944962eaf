import type { HistoryWrite } from '@querent/core'
import { splitUrl, watchWindow } from '@querent/core/internal'
import type { AnyRouter, RouterHistory as Entries, ParsedLocation } from '@tanstack/react-router'
import type { RouterHistory } from '../common/follower'
import { placeOf } from '../common/place'
import { createSignal } from '../common/signal'
import { splitState, toFields } from '../common/state'

const ROUTER_KEY = /^(?:key$|__TSR_|__temp|__hashScroll)/

/** TanStack Router as a history. The query is the history's text: the parsed search is lossy. */
export function createTanStackHistory(router: AnyRouter): RouterHistory {
  const entries: Entries = router.history
  const changes = createSignal()
  /** The router's latest load is for a write of ours. */
  let isOurLoad = false
  let isWriting = false
  let loads = 0
  /** The router shows an entry that the browser refused to record. */
  let dropped: { location: object; url: string } | undefined

  function current(): string {
    const { location } = entries
    if (dropped && dropped.location === location) return dropped.url
    return splitUrl(router.parseLocation(location).href).path + location.search + location.hash
  }

  function write(url: string, options: HistoryWrite): void {
    const before = current()
    const href = entries.location.pathname + url.replace(/^[^?#]*/, '')
    let isRecorded = true
    // The call is heard only if the history is the window's.
    const stop = watchWindow(() => {
      const wanted = new URL(entries.createHref(href), window.location.href)
      isRecorded = placeOf(wanted.href) === placeOf(window.location.href)
      if (wanted.hash.includes('?')) isRecorded &&= wanted.hash === window.location.hash
    })
    isWriting = isOurLoad = true
    try {
      commit(href, options)
      entries.flush()
    } catch (error) {
      isRecorded = false
      throw error
    } finally {
      isWriting = false
      stop()
      if (!isRecorded) dropped = { location: entries.location, url: before }
    }
    // Every write starts a load, which would abandon the one that an earlier write asked for.
    if (!options.shallow || loads) reload()
  }

  function commit(href: string, options: HistoryWrite): void {
    const { router: own, app } = splitState(entries.location.state, ROUTER_KEY)
    const state = { ...(options.state === undefined ? app : toFields(options.state)), ...own }
    router.commitLocation({
      ...router.latestLocation,
      // The router skips a write whose `href` it has, and it has the same one for different texts.
      href: '',
      publicHref: href,
      maskedLocation: undefined,
      state: state as unknown as ParsedLocation['state'],
      replace: options.history === 'replace',
      resetScroll: false,
      hashScrollIntoView: false,
      // The router never says that it blocked a navigation, so the write could not end.
      ignoreBlocker: true,
    })
  }

  async function reload(): Promise<void> {
    const onScreen = new Set(router.state.matches.map((match) => match.routeId))
    loads++
    try {
      await router.invalidate({ sync: true, filter: (match) => onScreen.has(match.routeId) })
    } finally {
      loads--
      changes.emit()
    }
  }

  return {
    get url() {
      return current()
    },
    get isLoading() {
      return loads > 0
    },
    get isNavigating() {
      return !isOurLoad && router.state.status === 'pending'
    },
    cost: 1,
    write,
    go: (delta) => entries.go(delta),
    subscribe(listener) {
      let index = entries.location.state.__TSR_index
      const stops = [
        changes.subscribe(listener),
        router.subscribe('onResolved', () => listener()),
        entries.subscribe(({ action, location }) => {
          // A blocked Back is announced too, though the entry stays.
          const isNewEntry = action.type === 'PUSH' || location.state.__TSR_index !== index
          index = location.state.__TSR_index
          if (isWriting) return
          isOurLoad = false
          listener(isNewEntry ? 'entry' : undefined)
        }),
      ]
      return () => {
        for (const stop of stops) stop()
      }
    },
  }
}
