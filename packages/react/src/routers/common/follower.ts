import type { HistoryAnswer, HistoryChange, HistoryWrite, QueryHistory } from '@querent/core'
import { splitUrl, withSearch } from '@querent/core/internal'
import { placeOf } from './place'
import { createSignal } from './signal'
import { holdTitle } from './title'
import { endsSoon, type Transitions } from './use-transitions'

/**
 * A router as a history. Its `url` is where the router really is, which React may not show yet.
 * The provider sees to the write options `scroll`, `title` and `reload`.
 */
export interface RouterHistory extends QueryHistory {
  /** Someone else's navigation is under way. Writes wait for it, so that they cannot abort it. */
  readonly isNavigating?: boolean
}

/** The history that a store gets: it shows our writes at once, and a navigation once it commits. */
export interface Follower extends QueryHistory {
  /** Whether a render of `url` is a navigation, and not the echo of a write. */
  isForeign(url: string): boolean
  /** React has committed a navigation to `url`. */
  arrive(url: string): void
  /** React has committed the echo of a write. */
  echo(url: string): void
  /** Starts listening to the router. Returns the stop. */
  connect(): () => void
}

/** A write that the router may still render. */
interface Request {
  readonly place: string
  isOpen: boolean
}

/** Follows `router`, starting from the URL that React is rendering. */
export function createFollower(
  router: RouterHistory,
  rendered: string,
  { drain }: Transitions,
): Follower {
  const forStore = createSignal()
  const changes = createSignal()
  let url = spelled(rendered)
  let requests: Request[] = []
  /** The router has moved on, and React has yet to show where. */
  let hasLeft = false
  let unreported: HistoryChange | undefined
  /** Stands for the stay on one entry, and for the write that was made last. */
  let visit = {}
  let lastWrite: object | undefined
  let writing: Promise<unknown> | undefined
  let loads = 0
  let heldTitle: { original: string; release(): void } | undefined

  /** What a router renders may be re-encoded or lack its fragment. Its own `url` has the bytes. */
  function spelled(target: string): string {
    return placeOf(router.url) === placeOf(target) ? router.url : target
  }

  function report(): void {
    const change = unreported
    unreported = undefined
    forStore.emit(change)
  }

  function onRouterChange(change?: HistoryChange): void {
    const place = placeOf(router.url)
    const isOurs = requests.some((request) => request.isOpen && request.place === place)
    if (isOurs || place === placeOf(url)) {
      url = router.url
      hasLeft = false
      if (!isOurs && change === 'entry') unreported = change
    } else {
      requests = requests.filter((request) => request.place !== place)
      if (!hasLeft) adoptIfUnrendered()
      hasLeft = true
    }
    changes.emit()
    // A router may call from an insertion effect, where React allows no updates.
    Promise.resolve().then(report)
  }

  /** Some routers never hear of a third party's `pushState`. The hooks should all the same. */
  async function adoptIfUnrendered(): Promise<void> {
    const from = visit
    // The router's own `popstate` listener may come after ours.
    await new Promise((resolve) => setTimeout(resolve))
    const isOver = (): boolean => visit !== from || !hasLeft
    do {
      await changes.until(() => !router.isNavigating || isOver())
      if (!isOver()) await drain()
      if (isOver()) return
    } while (router.isNavigating)
    if (splitUrl(router.url).path === splitUrl(url).path) arrive(router.url)
    else hasLeft = false
  }

  function arrive(target: string): void {
    url = spelled(target)
    endVisit()
    requests = []
    hasLeft = false
    onRouterChange()
    unreported = 'entry'
    report()
  }

  async function write(target: string, options: HistoryWrite): Promise<HistoryAnswer> {
    const from = visit
    const request: Request = { place: placeOf(target), isOpen: true }
    lastWrite = request
    if (router.isNavigating !== undefined) {
      // A navigation that began in the same event takes a render to show.
      await endsSoon(drain())
      await changes.until(() => !router.isNavigating || hasLeft || visit !== from)
    }
    if (hasLeft || visit !== from) return 'refused'
    // The store's later write carries this one.
    if (lastWrite !== request) return
    requests.push(request)
    if (!options.shallow) loads++
    try {
      const next = withSearch(url, splitUrl(target).search)
      const answer = await router.write(next, { ...options, scroll: false, reload: false })
      onRouterChange()
      if (answer === 'refused') requests = requests.filter((each) => each !== request)
      return answer ?? (placeOf(url) === request.place ? finish(options) : undefined)
    } finally {
      request.isOpen = false
      if (!options.shallow) endLoad()
    }
  }

  function finish({ scroll, title, reload }: HistoryWrite): HistoryAnswer {
    if (scroll) window.scrollTo(0, 0)
    if (title !== undefined) setTitle(title)
    if (!reload) return
    window.location.reload()
    return 'unloading'
  }

  function setTitle(title: string): void {
    const original = heldTitle?.original ?? document.title
    heldTitle?.release()
    heldTitle = { original, release: holdTitle(title, original) }
  }

  function endVisit(): void {
    visit = {}
    heldTitle?.release()
    heldTitle = undefined
  }

  async function endLoad(): Promise<void> {
    await changes.until(() => !router.isLoading)
    await drain()
    loads--
    report()
  }

  return {
    get url() {
      return url
    },
    get isLoading() {
      return loads > 0 || router.isLoading
    },
    get cost() {
      return router.cost
    },
    createHref: router.createHref?.bind(router),
    subscribe: forStore.subscribe,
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
      return place !== placeOf(url) && !requests.some((request) => request.place === place)
    },
    arrive,
    echo(target) {
      const index = requests.findIndex((request) => request.place === placeOf(target))
      requests = requests.filter((request, at) => at > index || request.isOpen)
    },
    connect() {
      const stop = router.subscribe(onRouterChange)
      onRouterChange()
      return () => {
        stop()
        // Ends the writes that are waiting for their turn.
        endVisit()
        changes.emit()
      }
    },
  }
}
