/** How one URL is to be written. */
export interface HistoryWrite {
  history: 'replace' | 'push'
  /** Scroll to the top afterwards. */
  scroll: boolean
  /** `false` asks the router to load its data again. */
  shallow: boolean
  /** The app's own history state. When `undefined`, the entry's state is carried over. */
  state?: unknown
  /** The document's new title. */
  title?: string
  /** Load the URL as a new document. */
  reload?: boolean
}

/**
 * What a write may answer. With no answer the store checks the URL, and tries again if the write
 * was dropped. `'refused'` (a blocker, or a page that was left) cancels it, and `'unloading'` says
 * that a new document is on its way.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: most adapters return nothing
export type HistoryAnswer = void | 'refused' | 'unloading'

/**
 * What an adapter knows of a change. `'entry'`: the user is on another history entry, even if its
 * URL is the same. `'write'`: a store wrote it, so other stores keep their pending writes.
 */
export type HistoryChange = 'entry' | 'write'

/** What a store needs from a browser or a router. */
export interface QueryHistory {
  /** The path, query and fragment of the current entry. */
  readonly url: string
  /**
   * Goes to `url`, which differs from the current one in its query alone. If that takes time, give
   * a promise, and settle it when `url` shows the write or a later navigation has overtaken it.
   */
  write(url: string, options: HistoryWrite): HistoryAnswer | PromiseLike<HistoryAnswer>
  /** Calls `listener` whenever `url` or `isLoading` may have changed. Returns the unsubscribe. */
  subscribe(listener: (change?: HistoryChange) => void): () => void
  /** Moves through the entries, as `history.go` does. */
  go(delta: number): void
  /** Calls to the browser's rate-limited history that one write makes. With none, no pacing. */
  readonly cost?: number
  /** Data that a `shallow: false` write asked for is not yet on screen. */
  readonly isLoading?: boolean
  /** A server cannot see this URL, so hydration must not depend on it. */
  readonly clientOnly?: boolean
  /** Turns a URL into a link's `href`, where the two differ. */
  createHref?(url: string): string
}

/** Puts `url` on the entry that is being left, with no other effect. Says whether that worked. */
export type Keep = (url: string, options: HistoryWrite) => boolean

/** What Querent's own histories tell a store besides. */
export interface StoreHistory extends QueryHistory {
  /**
   * `isTraversal` marks Back and Forward. `onLeave` is to be called just before someone else pushes
   * an entry, and calls its argument if there are pending writes for the entry being left to keep.
   */
  subscribe(
    listener: (change?: HistoryChange, isTraversal?: boolean) => void,
    onLeave?: (keep: Keep) => void,
  ): () => void
  /** The router is doing something that a write would abort, so writes wait. */
  readonly isNavigating?: boolean
  /** Stands for someone else's navigation, from its start until the store has heard where it led. */
  readonly navigation?: object
}
