import type { HistoryChange, QueryHistory } from '@querent/core'
import type { Keep } from '@querent/core/internal'

/**
 * A router as a history. Its `url` is where the router really is, which React may not show yet.
 * The provider sees to the write options `scroll`, `title` and `reload`.
 */
export interface RouterHistory extends QueryHistory {
  /**
   * Someone else's navigation is under way. Writes wait for it, so that they cannot abort it, and
   * those made meanwhile go on top of it if it stays on the page.
   */
  readonly isNavigating?: boolean
}

/** `'start'`: someone else's navigation or redirect begins, and comes after every write so far. */
export type RouterEvent = HistoryChange | 'start'

/** All that an adapter can report. It decides nothing about a write. */
export interface Router extends Omit<RouterHistory, 'subscribe'> {
  /**
   * `isTraversal` marks Back and Forward. `onLeave` is to be called just before someone else pushes
   * an entry, and calls its argument if there are pending writes for the entry being left to keep.
   */
  subscribe(
    listener: (event?: RouterEvent, isTraversal?: boolean) => void,
    onLeave?: (keep: Keep) => void,
  ): () => void
  /** Work that goes nowhere, but that a write would spoil, is under way. Writes wait for it. */
  readonly isBusy?: boolean
  /** The router has reached `url`, and React has yet to commit that. */
  readonly isRendering?: boolean
}
