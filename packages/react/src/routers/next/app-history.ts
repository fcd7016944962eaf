import type { HistoryChange, HistoryWrite } from '@querent/core'
import { addressWith, type Keep, rewriteEntry, splitUrl, watchWindow } from '@querent/core/internal'
import { address, placeOf, withoutBase } from '../common/place'
import type { Router, RouterEvent } from '../common/router'
import { createSignal } from '../common/signal'
import type { RunTransition } from '../common/use-run-transition'
import { appState, baseOf, entryId, unseen } from './app-entry'
import { type ActionQueue, type JobKind, type JobWatcher, type Landing, watchJobs } from './insides'

/** What Next's hooks give. */
export interface AppRoute {
  readonly url: string
  replace(url: string, options: { scroll: boolean }): void
}

/** The App Router as a history. */
export interface AppHistory extends Router {
  /** Takes in what React has committed. */
  update(route: AppRoute): void
  /** Follows the router's jobs. Without this it is told of each write at once. Returns the stop. */
  follow(queue: ActionQueue): () => void
  /** The router's effects have run, so it hears calls to the window's history. */
  start(): void
}

/** Ours are a `load` of the address's data, and a `tell` of the address alone. */
type Job = JobKind | 'load' | 'tell'

/** A URL that the router has or will have, and that React has yet to commit. */
type Lead =
  | { readonly by: 'router'; readonly href: string; readonly isPush: boolean }
  /** `older` are the places that a commit under way may still put in the address bar. */
  | { readonly by: 'write'; readonly href: string; readonly older: readonly string[] }

/**
 * A write goes to the address bar at once. An idle router is told at once too. A busy one would
 * discard its job for that, so instead the job is made to end on the new address.
 */
export function createAppHistory(first: AppRoute, run: RunTransition): AppHistory {
  const changes = createSignal<RouterEvent>()
  /** Entries whose data has not been on screen. Next would restore them with older data. */
  const unloaded = new Set<string>()
  let route = first
  let base: string | undefined
  let hasStarted = false
  let isFollowing = false
  let job: Job | undefined
  let lead: Lead | undefined
  /** What our own call to the router or the window is for, while it lasts. */
  let calling: 'put' | 'load' | 'tell' | undefined
  let needsData = false
  let loads = 0
  let onLeave: ((keep: Keep) => void) | undefined

  const here = (): string => placeOf(address())
  const toRoute = (href: string): string =>
    base === undefined ? route.url : withoutBase(href, base)
  const isOnRoute = (): boolean => splitUrl(toRoute(address())).path === splitUrl(route.url).path

  function call(purpose: typeof calling, action: () => void): void {
    calling = purpose
    try {
      action()
    } finally {
      calling = undefined
    }
  }

  /** Moves the address bar, unseen by the router. Says whether the browser let it. */
  function put(mode: HistoryWrite['history'], url: string, state: object): boolean {
    const href = addressWith(url)
    call('put', () => window.history[`${mode}State`](unseen(state), '', href))
    return placeOf(toRoute(address())) === placeOf(toRoute(url))
  }

  function write(url: string, options: HistoryWrite): void {
    const older = [here(), ...placesBehind(lead)]
    // The write goes on top of a navigation that React has yet to commit, so we make its entry.
    if (lead?.by === 'router' && lead.href !== address()) {
      if (!put(lead.isPush ? 'push' : 'replace', lead.href, {})) return
      older.push(here())
      unloaded.add(entryId())
    }
    const lacksData = !options.shallow || unloaded.has(entryId())
    if (!put(options.history, url, appState(options.state))) return
    if (lacksData) unloaded.add(entryId())
    if (isFollowing) lead = { by: 'write', href: address(), older }
    needsData ||= !options.shallow
    catchUp()
  }

  /** Brings the router to the address, unless a job under way will end there. */
  function catchUp(): void {
    if (needsData && (!job || job === 'load')) load()
    else if (!job) tell()
  }

  async function load(): Promise<void> {
    needsData = false
    loads++
    await run(() => call('load', () => route.replace(toRoute(address()), { scroll: false })))
    loads--
    changes.emit()
  }

  function tell(): void {
    try {
      call('tell', () => window.history.replaceState(appState(), '', addressWith(address())))
    } catch {
      // Past the rate limit the browser throws, but the router's wrapper has seen the call by then.
    }
  }

  function onJob(kind: JobKind): JobWatcher {
    const started = calling === 'load' || calling === 'tell' ? calling : kind
    const asked = address()
    const isForeign = started === 'navigate' || started === 'restore'
    job = started
    if (isForeign) {
      // It may have discarded our load, or be Back to an entry whose load was discarded.
      needsData = unloaded.has(entryId())
      changes.emit('start')
    }
    return {
      isEmpty: started === 'tell',
      onEnd(landing, from) {
        job = undefined
        Promise.resolve().then(() => needsData && catchUp())
        const expected = placeOf(started === 'load' ? asked : from)
        if (landing && (isForeign || landing.isHard || placeOf(landing.href) !== expected)) {
          if (!isForeign) changes.emit('start')
          depart(landing, started)
          return
        }
        changes.emit()
        const isUpToDate = !landing && started !== 'tell' && from === address()
        return lead?.by === 'router' || isUpToDate ? undefined : address()
      },
    }
  }

  function depart({ href, isPush }: Landing, by: Job): void {
    if (by !== 'restore') needsData = false
    if (isPush) onLeave?.(keep)
    lead = { by: 'router', href, isPush }
    changes.emit(isPush ? 'entry' : undefined)
  }

  const keep: Keep = (url, { shallow, state }) => {
    const lacksData = !shallow || unloaded.has(entryId())
    // After one navigation, the address is no longer the entry that the store is on.
    const isKept =
      !(lead?.by === 'router' && lead.isPush) &&
      rewriteEntry(addressWith(url), unseen(appState(state)))
    if (isKept && lacksData) unloaded.add(entryId())
    return isKept
  }

  function onWindowChange(change?: HistoryChange, isTraversal?: boolean): void {
    if (calling) return
    const before = lead
    const isThere = before && placeOf(before.href) === here()
    if (isTraversal) {
      if (!isThere) lead = undefined
      // The router never hears of a plain link to a fragment, and its commit will drop that.
      else if (before.by === 'write') lead = { ...before, href: address() }
    } else if (isThere) {
      lead = undefined
      if (before.by === 'write' && splitUrl(before.href).hash !== location.hash) {
        rewriteEntry(addressWith(before.href))
        Promise.resolve().then(catchUp)
      }
    } else if (before?.by === 'write' && change !== 'entry' && before.older.includes(here())) {
      rewriteEntry(addressWith(before.href))
    } else if (before?.by === 'write' || (!before && isFollowing && !isOnRoute())) {
      // A script has moved the address unseen. The commit of our write would undo that, and on a
      // path that the router never renders, no write could be made.
      lead = { by: 'write', href: address(), older: placesBehind(before) }
      Promise.resolve().then(catchUp)
    }
    // A commit gives the entry other data, which may still not be its own.
    if (!isTraversal && (needsData || job === 'load')) unloaded.add(entryId())
    // The router's own push was reported when it got there.
    const isKnown = !isTraversal && before?.by === 'router' && before.isPush
    changes.emit(isKnown ? undefined : change, isTraversal)
  }

  return {
    get url() {
      if (base === undefined) return route.url
      // A navigation that another has overtaken will never be shown.
      return toRoute(lead?.by === 'router' && job !== 'navigate' ? lead.href : address())
    },
    get isLoading() {
      return needsData || loads > 0
    },
    get isNavigating() {
      return job === 'navigate'
    },
    get isRendering() {
      return lead?.by === 'router'
    },
    get isBusy() {
      return !hasStarted
    },
    // Ours, the one that tells the router, and the router's own.
    cost: 3,
    write,
    go: (delta) => window.history.go(delta),
    subscribe(listener, leave) {
      onLeave = leave
      const stops = [
        changes.subscribe(listener),
        watchWindow(onWindowChange, () => calling || leave?.(keep)),
      ]
      return () => {
        for (const stop of stops) stop()
      }
    },
    update(next) {
      route = next
      base ??= baseOf(splitUrl(next.url).path)
    },
    follow(queue) {
      isFollowing = true
      return watchJobs(queue, onJob)
    },
    start() {
      hasStarted = true
      changes.emit()
    },
  }
}

function placesBehind(lead?: Lead): string[] {
  return lead?.by === 'write' ? [placeOf(lead.href), ...lead.older] : []
}
