import type { InferState, QueryStore, WriteOptions } from '@querent/core'
import type { SetQueryParam } from '@querent/react'
import { startTransition } from 'react'
import type { ActionKind } from './data'
import { LONG } from './long'
import type { query } from './query'

export type State = InferState<typeof query>

/** The host's own way to do what every router does. URLs have no base path. */
export interface HostRouter {
  push(url: string): unknown
  replace(url: string): unknown
  back(): unknown
  /** Loads the page's data again. A host without it lacks `refresh`. */
  refresh?(): unknown
  /** Runs `mutate` as the host's apps save. Resolves when they go on. Else it lacks `actions`. */
  act?(kind: ActionKind): Promise<unknown>
  getState(): unknown
  setState(state: { mine: string }): unknown
}

/** What a test can reach inside the page. */
export interface Lab {
  /** Each setter belongs to a component of its own. */
  set: { [Key in keyof State]: SetQueryParam<State[Key]> }
  /** The setter of `f` in Next's intercepted modal, once that is open. */
  setInModal?: SetQueryParam<number>
  /** The setter of nuqs's hooks, on the Next page that has them. */
  setByNuqs?(patch: Partial<Pick<State, 'n' | 'f'>>, options?: WriteOptions): Promise<unknown>
  /** The same with `shallow: false` and nuqs's `startTransition` option. */
  loadByNuqs?(patch: Partial<Pick<State, 'n' | 'f'>>): Promise<unknown>
  store: QueryStore
  router: Required<HostRouter>
  /** What `useQueryHref` gave in the latest render. */
  href(patch: Partial<State>, path?: string): string
  /** Clicks one of the host's own links, which leads to `url`. */
  followLink(url: string): void
  /** The page whose effects have run. */
  page?: string
  /** Every render, as `a n=1`, including those that React throws away. */
  renders: string[]
  /** Every render that reached the screen. */
  commits: string[]
  /** How writes ended, in the order that they did. */
  results: string[]
  /** Errors that nothing caught. */
  errors: string[]
  /** What the Run button does, inside React's event handler. */
  handler?: () => unknown
  /** A child suspends on this while `m` is 13. */
  gate: Promise<void>
  openGate(): void
  /** Whether the host's blocker stops navigations, where it has one. */
  isBlocking?: boolean
  startTransition: typeof startTransition
  /** A debounce that lasts until `endDebounces`, so that no test races a timer. */
  long: number
  endDebounces(): void
  track(write: Promise<{ status: string }>): void
  /** How many of the promises given to `finish` have yet to settle. */
  unfinished: number
  finish(work: unknown): Promise<void>
}

declare global {
  interface Window {
    lab?: Lab
  }
}

/** The page's lab. A server has none. */
export function getLab(): Lab | undefined {
  if (typeof window === 'undefined') return undefined
  window.lab ??= createLab()
  return window.lab
}

function createLab(): Lab {
  let openGate = (): void => {}
  const gate = new Promise<void>((resolve) => {
    openGate = resolve
  })
  const results: string[] = []
  const errors: string[] = []
  window.addEventListener('error', ({ message }) => errors.push(message))
  window.addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)))
  const lab: Lab = {
    ...({ set: {} } as Pick<Lab, 'set' | 'store' | 'router' | 'href' | 'followLink'>),
    renders: [],
    commits: [],
    results,
    errors,
    gate,
    openGate,
    startTransition,
    long: LONG,
    endDebounces: captureTimers(LONG),
    track: (write) => void write.then(({ status }) => results.push(status)),
    unfinished: 0,
    async finish(work) {
      lab.unfinished++
      await work
      lab.unfinished--
    },
  }
  return lab
}

/** Returns a function that fires each timer of this length that has not been cleared. */
function captureTimers(length: number): () => void {
  const { setTimeout, clearTimeout } = window
  const timers = new Map<unknown, () => void>()
  Object.assign(window, {
    setTimeout(run: () => void, delay?: number, ...rest: unknown[]) {
      const id = setTimeout(run, delay, ...rest)
      if (delay === length) timers.set(id, run)
      return id
    },
    clearTimeout(id: number) {
      timers.delete(id)
      clearTimeout(id)
    },
  })
  return () => {
    for (const [id, run] of [...timers]) {
      window.clearTimeout(id as number)
      run()
    }
  }
}

/** For routers that leave the app's state beside their own. */
export const windowState: Pick<HostRouter, 'getState' | 'setState'> = {
  getState: () => window.history.state,
  setState: (state) => window.history.replaceState({ ...window.history.state, ...state }, ''),
}
