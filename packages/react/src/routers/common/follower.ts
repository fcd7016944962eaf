import type { HistoryAnswer, HistoryWrite } from '@querent/core'
import { type Keep, type StoreHistory, splitUrl } from '@querent/core/internal'
import { createEntryEffects } from './entry-effects'
import { placeOf } from './place'
import type { Router, RouterEvent } from './router'
import { createSignal } from './signal'
import type { RunTransition } from './use-run-transition'

/** The history that a store gets: it shows our writes at once, and a navigation once it commits. */
export interface Follower extends StoreHistory {
  /** Whether the navigation under way leads to another entry, and does not replace this one. */
  readonly isNewEntry: boolean
  /** Whether a render of `url` is a navigation, and not the echo of a write. */
  isForeign(url: string): boolean
  /** React has committed a navigation to `url`. */
  arrive(url: string): void
  /** React has committed the echo of a write. */
  echo(url: string): void
  /** Starts listening to the router. Returns the stop. */
  connect(): () => void
}

/** Where the router has got to, ahead of the store. */
interface Destination {
  readonly place: string
  readonly isNewEntry: boolean
  readonly isTraversal?: boolean
}

/** Someone else's navigation, from its start until the store has heard where it led. */
interface Navigation {
  /** There is none while the router is still on its way from where the store is. */
  reached?: Destination
  /** Where an earlier navigation had got to when this one overtook it. */
  readonly from?: Destination
}

/** A URL that the store has already, and that the router may still render. */
interface Echo {
  readonly place: string
  /** The router has not answered the write that asked for it. */
  isOpen: boolean
}

/** Follows `router`, starting from the URL that React is rendering. */
export function createFollower(router: Router, rendered: string, run: RunTransition): Follower {
  const forStore = createSignal()
  const changes = createSignal()
  const effects = createEntryEffects()
  let url = spelled(rendered)
  let navigation: Navigation | undefined
  let echoes: Echo[] = []
  let onLeave: ((keep: Keep) => void) | undefined
  let writing: Promise<unknown> | undefined
  let loads = 0

  const isOnPage = (): boolean => splitUrl(router.url).path === splitUrl(url).path
  /** On another page there is nothing to wait for, unless a later navigation may lead back here. */
  const mustWait = (): boolean =>
    isOnPage()
      ? Boolean(router.isNavigating || router.isBusy)
      : Boolean(router.isNavigating && navigation?.from)

  /** What a router renders may be re-encoded or lack its fragment. Its own `url` has the bytes. */
  function spelled(target: string): string {
    return placeOf(router.url) === placeOf(target) ? router.url : target
  }

  /** Takes in what the router says of itself. */
  function observe(event?: RouterEvent, isTraversal?: boolean): void {
    const place = placeOf(router.url)
    const isOurs = !isTraversal && echoes.some((echo) => echo.isOpen && echo.place === place)
    const isNewEntry = event === 'entry' && !isOurs
    const before = navigation?.reached
    if (event === 'start') navigation = { reached: before, from: before }
    else if (router.isNavigating) navigation ??= {}
    if (isOurs || (place === placeOf(url) && !isNewEntry)) url = router.url
    else if (isNewEntry || place !== before?.place) {
      // A second move with no word of its start is a navigation of its own.
      const isAnother = before && before !== navigation?.from && before.place !== place
      if (!navigation || isTraversal || isAnother) navigation = {}
      navigation.reached = {
        place,
        isNewEntry: isNewEntry || Boolean(before?.isNewEntry) || !isOnPage(),
        isTraversal,
      }
      if (place !== placeOf(url)) {
        echoes = echoes.filter((echo) => echo.place !== place)
        adoptIfUnrendered(navigation.reached)
      }
    }
    changes.emit()
  }

  /** Tells the store. A navigation that has ended where it began needs no render. */
  function report(): void {
    const hasEnded = navigation && !router.isNavigating && placeOf(router.url) === placeOf(url)
    if (hasEnded) adopt(router.url)
    else forStore.emit()
  }

  /** Moves the store to where a navigation has led. */
  function adopt(target: string, reached = navigation?.reached): void {
    const ended = navigation
    url = spelled(target)
    if (reached) effects.release()
    // If the router has moved on since, the navigation under way is a later one.
    if (ended && url === router.url) ended.reached = undefined
    forStore.emit(reached?.isNewEntry ? 'entry' : undefined, reached?.isTraversal)
    if (navigation === ended && !ended?.reached && !router.isNavigating) navigation = undefined
    changes.emit()
  }

  /** Some routers never hear of a third party's `pushState`. The hooks should all the same. */
  async function adoptIfUnrendered(reached: Destination): Promise<void> {
    const isOver = (): boolean => navigation?.reached !== reached
    // A transition that starts in the same event as the router's commits with it. In `popstate`
    // React would commit older ones at once, before the router has seen where Back went.
    await undefined
    if (!reached.isTraversal) run()
    // The router's own `popstate` listener may come after ours.
    await new Promise((resolve) => setTimeout(resolve))
    do {
      await changes.until(() => isOver() || !(router.isNavigating || router.isRendering))
      if (!isOver()) await run()
      if (isOver()) return
    } while (router.isNavigating)
    if (isOnPage()) adoptEarly()
  }

  /** Takes in a move on this page that React has not committed. */
  function adoptEarly(): void {
    echoes.push({ place: placeOf(router.url), isOpen: false })
    adopt(router.url)
  }

  /**
   * The answer to a write that finds the router elsewhere. It must not wait for React, which holds
   * every transition until an async action ends, and that action may be awaiting the write.
   */
  function giveWay(): HistoryAnswer {
    if (!isOnPage()) return 'refused'
    adoptEarly()
  }

  async function write(target: string, options: HistoryWrite): Promise<HistoryAnswer> {
    if (navigation?.reached) return giveWay()
    const echo: Echo = { place: placeOf(target), isOpen: true }
    echoes.push(echo)
    if (!options.shallow) loads++
    try {
      const answer = await router.write(target, { ...options, scroll: false, reload: false })
      observe()
      report()
      if (!answer && placeOf(url) === echo.place) return effects.apply(options)
      if (answer === 'refused') echoes = echoes.filter((each) => each !== echo)
      return navigation?.reached && !mustWait() ? giveWay() : answer
    } finally {
      echo.isOpen = false
      if (!options.shallow) endLoad()
    }
  }

  async function endLoad(): Promise<void> {
    await changes.until(() => !router.isLoading)
    await run()
    loads--
    forStore.emit()
  }

  return {
    get url() {
      return url
    },
    get isLoading() {
      return loads > 0 || router.isLoading
    },
    get isNavigating() {
      return mustWait()
    },
    get navigation() {
      return navigation
    },
    get isNewEntry() {
      return navigation?.reached?.isNewEntry ?? true
    },
    get cost() {
      return router.cost
    },
    createHref: router.createHref?.bind(router),
    subscribe(listener, leave) {
      onLeave = leave
      return forStore.subscribe(listener)
    },
    write(target, options) {
      const answer = write(target, options)
      const end = (): void => {
        if (writing === ended) writing = undefined
      }
      const ended = answer.then(end, end)
      writing = ended
      return answer
    },
    go(delta) {
      if (writing) writing.then(() => router.go(delta))
      else router.go(delta)
    },
    isForeign(target) {
      const place = placeOf(target)
      return place !== placeOf(url) && !echoes.some((echo) => echo.place === place)
    },
    arrive(target) {
      echoes = []
      adopt(target, navigation?.reached ?? { place: placeOf(target), isNewEntry: true })
      observe()
    },
    echo(target) {
      const index = echoes.findIndex((echo) => echo.place === placeOf(target))
      echoes = echoes.filter((echo, at) => at > index || echo.isOpen)
    },
    connect() {
      const onEvent = (event?: RouterEvent, isTraversal?: boolean): void => {
        observe(event, isTraversal)
        // A router may call from an insertion effect, where React allows no updates.
        Promise.resolve().then(report)
      }
      const stop = router.subscribe(onEvent, (keep) => onLeave?.(keep))
      onEvent()
      return () => {
        stop()
        effects.release()
      }
    },
  }
}
