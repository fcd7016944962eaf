import type { HistoryWrite, Middleware, QueryHistory } from '@querent/core'

const KEPT_ENTRIES = 30

/** A write that reached the browser's history. */
export interface JournalEntry {
  id: number
  method: HistoryWrite['history']
  url: string
  /** How many state updates it carries. Debouncing and batching make that more than one. */
  updates: number
}

/** Records what a store does, for the inspector. An app needs none of this. */
export interface Journal {
  /** For the store: the history that was wrapped, which now records its writes. */
  history: QueryHistory
  /** For the store: counts the updates between two history writes. */
  middleware: Middleware
  /** The latest writes, newest first. */
  getEntries(): readonly JournalEntry[]
  subscribe(listener: () => void): () => void
}

/** Wraps a history. `QueryHistory` is a small contract, so this takes a few lines. */
export function createJournal(history: QueryHistory): Journal {
  const listeners = new Set<() => void>()
  let entries: readonly JournalEntry[] = []
  let updates = 0

  return {
    history: {
      ...history,
      get url() {
        return history.url
      },
      write(url, options) {
        const entry = { id: (entries[0]?.id ?? 0) + 1, method: options.history, url, updates }
        entries = [entry, ...entries].slice(0, KEPT_ENTRIES)
        updates = 0
        for (const listener of listeners) listener()
        return history.write(url, options)
      },
    },
    middleware(_write, next) {
      updates += 1
      next()
    },
    getEntries: () => entries,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}
