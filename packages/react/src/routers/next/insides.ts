// All that Querent knows of Next's insides. None of it is Next's public API, so the browser tests
// in `e2e/hosts/next-*.insides.spec.ts` hold each point to the installed version.
import { splitUrl } from '@querent/core/internal'
import { Component } from 'react'

/** The App Router's fields in `history.state`. A call that has them passes its wrappers unseen. */
export const APP_STATE_KEY = /^__(?:NA$|PRIVATE_NEXTJS)/

/** The Pages Router's fields in `history.state`. */
export const PAGES_STATE_KEY = /^(?:url|as|options|key|__N)$/

/** Without it, the Pages Router answers a load with that of an overtaken one, however old. */
export const FRESH_DATA: object = { unstable_skipClientCache: true }

/** What the Pages Router keeps in an entry, and follows on Back in place of the address. */
export interface PagesEntry {
  /** The route's pattern, with its params and the query. */
  readonly url: string
  /** The address. */
  readonly as: string
  /** Those of the call that wrote it, ours included. Back is shallow only if `shallow` is set. */
  readonly options: { readonly shallow?: boolean; readonly querentData?: string }
}

type Navigate = (url: unknown, as?: unknown, options?: object) => Promise<boolean>

/** Next's global. Under the Pages Router, every link and `useRouter` calls this one `router`. */
function nextGlobal(): { version?: string; router?: Record<'push' | 'replace', Navigate> } {
  return (window as { next?: object }).next ?? {}
}

/** The version that is running in this browser. */
export function runningVersion(): string | undefined {
  return nextGlobal().version
}

/**
 * Hears of each call to the Pages Router as it is made. Its own first event comes some microtasks
 * later, too late to tell which of two calls in one handler was the last. Returns the stop.
 */
export function watchPagesCalls(
  onCall: (isPush: boolean, done: Promise<unknown>, options?: object) => void,
): () => void {
  const { router } = nextGlobal()
  if (!router) return () => {}
  const { push, replace } = router
  const watched =
    (original: Navigate): Navigate =>
    (...args) => {
      const done = original.apply(router, args)
      onCall(original === push, done, args[2])
      return done
    }
  Object.assign(router, { push: watched(push), replace: watched(replace) })
  return () => void Object.assign(router, { push, replace })
}

interface RouterState {
  /** What its hooks show, what its requests ask for, and what each commit puts in the address bar. */
  readonly canonicalUrl: string
  /** The query that its data was rendered for, and that a refresh expects the answer to be for. */
  readonly renderedSearch?: string
  readonly tree: readonly unknown[]
  readonly pushRef: {
    pendingPush: boolean
    readonly mpaNavigation: boolean
    readonly preserveCustomHistoryState: boolean
  }
}

interface Thenable {
  then(onState: (state: RouterState) => void, onError: (error: unknown) => void): unknown
}

/**
 * The App Router runs one job at a time through `action`. A navigation or a restore does not wait
 * its turn: it discards the job under way, be that a link's request or a server action's redirect.
 */
export interface ActionQueue {
  action(state: RouterState, job: { readonly type: string }): RouterState | Thenable
}

/** A `restore` is Back, Forward or a script's `pushState`. A refresh counts as an `action`. */
export type JobKind = 'navigate' | 'restore' | 'action'

/** Where a job has left the router. */
export interface Landing {
  readonly href: string
  readonly isPush: boolean
  /** It loads a new document. */
  readonly isHard: boolean
}

/** Follows one job. */
export interface JobWatcher {
  /** The job is only there to make the router render, so it does nothing of its own. */
  readonly isEmpty?: boolean
  /** It has ended, and was not discarded. A URL that this gives becomes the router's. */
  onEnd(landing: Landing | undefined, from: string): string | undefined
}

/** Calls `onStart` for each job. A job that changes nothing has no landing. Returns the stop. */
export function watchJobs(queue: ActionQueue, onStart: (kind: JobKind) => JobWatcher): () => void {
  const { action } = queue
  let running: JobWatcher | undefined
  /** The states in which a write has put the query ahead of the data. Back may bring one back. */
  const ahead = new Set<string>()
  queue.action = (state, job) => {
    const watcher = onStart(job.type === 'navigate' || job.type === 'restore' ? job.type : 'action')
    running = watcher
    const start = ahead.has(idOf(state)) ? inStep(job.type, state) : state
    const end = (result: RouterState): RouterState => {
      const next = result === start ? state : result
      if (running !== watcher) return next
      const href = watcher.onEnd(next === state ? undefined : landingOf(next), state.canonicalUrl)
      if (href === undefined) return next
      const moved = movedTo(next, href)
      if (idOf(moved) !== idOf(next)) ahead.add(idOf(moved))
      return moved
    }
    const result = watcher.isEmpty ? state : action(start, job)
    if (!('then' in result)) return end(result)
    return {
      // biome-ignore lint/suspicious/noThenProperty: a promise would let a write slip in between our end of the job and the router's
      then: (onState, onError) =>
        result.then(
          (next) => onState(end(next)),
          (error) => {
            end(state)
            onError(error)
          },
        ),
    }
  }
  return () => {
    queue.action = action
  }
}

function idOf({ canonicalUrl, renderedSearch }: RouterState): string {
  return `${splitUrl(canonicalUrl).path} ${searchOf(canonicalUrl)} ${renderedSearch}`
}

/**
 * A state whose URL and data agree, for a job that would take their difference for a mismatch. The
 * router asks again after one of those, and reloads the document after two in a row.
 */
function inStep(type: string, state: RouterState): RouterState {
  const { canonicalUrl, renderedSearch } = state
  if (type === 'refresh' || type === 'server-patch') {
    return { ...state, renderedSearch: searchOf(canonicalUrl) }
  }
  // The page behind an intercepted modal keeps its data, and is asked for again at this URL.
  return type === 'navigate' && renderedSearch !== undefined
    ? { ...state, canonicalUrl: splitUrl(canonicalUrl).path + renderedSearch }
    : state
}

/** A URL's query, spelled as the router spells `renderedSearch`. */
function searchOf(href: string): string {
  const params = new URLSearchParams(`?${splitUrl(href).search}`)
  // In the order of an object's keys, with the values of each together.
  const search = Object.keys(Object.fromEntries(params))
    .flatMap((key) =>
      params.getAll(key).map((text) => [key, text].map(encodeURIComponent).join('=')),
    )
    .join('&')
  return search && `?${search}`
}

function landingOf({ canonicalUrl, pushRef }: RouterState): Landing {
  return { href: canonicalUrl, isPush: pushRef.pendingPush, isHard: pushRef.mpaNavigation }
}

/** `state` on the entry that the address bar has already, with its data as it is. */
function movedTo(state: RouterState, href: string): RouterState {
  // React may be about to commit the old state, which must not add an entry.
  state.pushRef.pendingPush = false
  return {
    ...state,
    canonicalUrl: href,
    // A new tree tells a late retry of an earlier request that its URL is out of date.
    tree: href === state.canonicalUrl ? state.tree : [...state.tree],
    pushRef: { ...state.pushRef, preserveCustomHistoryState: true },
  }
}

interface Fiber {
  readonly return: Fiber | null
  readonly memoizedProps: { readonly actionQueue?: ActionQueue } | null
}

/** Finds the queue, which is a prop of the router at the root. A mock of Next's hooks has none. */
export class QueueFinder extends Component<{ onFound(queue: ActionQueue): () => void }> {
  private stop?: () => void

  override componentDidMount(): void {
    let fiber = (this as { _reactInternals?: Fiber | null })._reactInternals
    while (fiber && !fiber.memoizedProps?.actionQueue?.action) fiber = fiber.return
    const queue = fiber?.memoizedProps?.actionQueue
    if (queue) this.stop = this.props.onFound(queue)
  }

  override componentWillUnmount(): void {
    this.stop?.()
  }

  override render(): null {
    return null
  }
}
