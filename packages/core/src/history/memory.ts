import type { HistoryChange, QueryHistory } from './contract'

/** A history that lives in memory: for tests, servers and embedded widgets. */
export interface MemoryHistory extends QueryHistory {
  /** The URL of every entry, oldest first. */
  readonly entries: readonly string[]
  /** Where the current entry is in `entries`. */
  readonly index: number
  /** The app's own state on the current entry. */
  readonly state: unknown
  /** Navigates as a link would. A URL that starts with `?` or `#` keeps what comes before that. */
  push(url: string): void
  /** Replaces the entry's URL, as other code on the page would. */
  replace(url: string): void
  back(): void
  forward(): void
}

/**
 * A history with no browser and no pacing. Every method takes effect at once.
 *
 * @example
 * const history = memoryHistory('/products?page=2')
 * await createQueryStore({ history }).set(filters, { page: 3 })
 * history.url // '/products?page=3'
 */
export function memoryHistory(url = '/'): MemoryHistory {
  const listeners = new Set<(change?: HistoryChange, isTraversal?: boolean) => void>()
  let entry: { url: string; state?: unknown } = { url }
  const entries = [entry]

  function moveTo(next: typeof entry, change?: HistoryChange, isTraversal?: boolean): void {
    entry = next
    for (const listener of [...listeners]) listener(change, isTraversal)
  }

  function add(next: typeof entry, mode: 'push' | 'replace', change?: HistoryChange): void {
    const index = entries.indexOf(entry)
    if (mode === 'push') entries.splice(index + 1, entries.length, next)
    else entries[index] = next
    moveTo(next, change)
  }

  function go(delta: number): void {
    const next = entries[entries.indexOf(entry) + delta]
    if (next && next !== entry) moveTo(next, 'entry', true)
  }

  function resolve(target: string): string {
    if (target.startsWith('?')) return entry.url.replace(/[?#].*/s, '') + target
    return target.startsWith('#') ? entry.url.replace(/#.*/s, '') + target : target
  }

  return {
    get url() {
      return entry.url
    },
    get state() {
      return entry.state
    },
    get entries() {
      return entries.map((each) => each.url)
    },
    get index() {
      return entries.indexOf(entry)
    },
    push: (target) => add({ url: resolve(target) }, 'push', 'entry'),
    replace: (target) => add({ url: resolve(target) }, 'replace'),
    back: () => go(-1),
    forward: () => go(1),
    go,
    write: (target, { history, state = entry.state }) =>
      add({ url: target, state }, history, 'write'),
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}
