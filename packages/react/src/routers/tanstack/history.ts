import type { HistoryAnswer, HistoryWrite } from '@querent/core'
import { type Keep, rewriteEntry, watchWindow } from '@querent/core/internal'
import type { AnyRouter, RouterHistory as Entries, HistoryLocation } from '@tanstack/react-router'
import type { Router } from '../common/router'
import { createSignal } from '../common/signal'
import { entryFor, urlAt } from './entry'
import { flush } from './flush'
import { commit, indexOf, isInWindow } from './insides'

/**
 * What the router is busy with. It moves its history first, and then loads: for `write`, which is
 * our own call, for someone's `navigation`, or for a `refresh`, which moves nothing.
 */
type Activity = 'idle' | 'write' | 'navigation' | 'refresh'

/** TanStack Router as a history. */
export function createTanStackHistory(router: AnyRouter): Router {
  const entries: Entries = router.history
  const changes = createSignal()
  // The provider may mount before the first load has ended.
  let activity: Activity = router.state.status === 'pending' ? 'refresh' : 'idle'
  let loads = 0
  /** The router shows the entry `asked`, but the browser refused it and still has `recorded`. */
  let dropped: { asked: HistoryLocation; recorded: HistoryLocation } | undefined

  const current = (): HistoryLocation =>
    dropped?.asked === entries.location ? dropped.recorded : entries.location

  function write(url: string, options: HistoryWrite): HistoryAnswer {
    const from = current()
    const usesWindow = isInWindow(from)
    // The router would keep a state that the browser throws at, and hand it to every later write.
    if (usesWindow) globalThis.structuredClone?.(options.state)
    const entry = entryFor(router, from, url, options)
    const external = !entry.publicHref.startsWith('/')
    activity = 'write'
    try {
      commit(router, { ...entry, external, replace: options.history === 'replace' })
      if (external) return 'unloading'
      if (usesWindow) flush(entries)
      // Every write starts a load, which would abandon the one that an earlier write asked for.
      if (!options.shallow || loads) reload()
    } finally {
      activity = 'idle'
      const asked = entries.location
      dropped = usesWindow && !isInWindow(asked) ? { asked, recorded: from } : undefined
    }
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

  const keepOn =
    (left: HistoryLocation): Keep =>
    (url, options) => {
      const { publicHref, state } = entryFor(router, left, url, options)
      return rewriteEntry(new URL(entries.createHref(publicHref), document.URL).href, state)
    }

  return {
    get url() {
      return urlAt(router, current())
    },
    get isLoading() {
      return loads > 0
    },
    get isNavigating() {
      return activity === 'navigation'
    },
    get isBusy() {
      return activity === 'refresh'
    },
    cost: 1,
    write,
    go: (delta) => entries.go(delta),
    subscribe(listener, onLeave) {
      /** The router's latest entries, since it tells the browser of each a moment later. */
      let recent = [entries.location]
      /** Entries that someone has gone to, and whose query the store may not have seen. */
      const unloaded = new WeakSet<HistoryLocation>()
      const onLoadEnd = (): void => {
        unloaded.delete(entries.location)
        activity = 'idle'
        listener()
      }
      const beforePush = (): void => {
        const left = recent.find(isInWindow)
        if (left && !unloaded.has(left) && activity !== 'write') onLeave?.(keepOn(left))
      }
      const stops = [
        changes.subscribe(listener),
        router.subscribe('onBeforeLoad', () => {
          if (activity === 'idle') activity = 'refresh'
        }),
        router.subscribe('onLoad', onLoadEnd),
        router.subscribe('onResolved', onLoadEnd),
        watchWindow(() => {}, beforePush),
        entries.subscribe(({ action: { type }, location }) => {
          // A blocked Back is announced too, though the entry stays.
          // That of a plain link to a fragment has no position of its own.
          const [from = location] = recent
          const hasMoved = indexOf(location) !== indexOf(from) || location.hash !== from.hash
          recent = [location, ...recent.filter(isInWindow)]
          if (activity === 'write') return
          activity = 'navigation'
          unloaded.add(location)
          if (type === 'PUSH') listener('entry')
          else if (type !== 'REPLACE' && hasMoved) listener('entry', true)
          else listener()
        }),
      ]
      // The first load may have ended between the render and now.
      if (router.state.status !== 'pending') activity = 'idle'
      return () => {
        for (const stop of stops) stop()
      }
    },
  }
}
