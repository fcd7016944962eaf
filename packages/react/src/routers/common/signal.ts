import type { HistoryChange } from '@querent/core'

/** Tells listeners that something about a history may have changed. */
export interface Signal {
  subscribe(listener: (change?: HistoryChange) => void): () => void
  emit(change?: HistoryChange): void
  /** Resolves now if `isMet`, or else after the first change that makes it so. */
  until(isMet: () => boolean): Promise<void>
}

/** A signal with no listeners. */
export function createSignal(): Signal {
  const listeners = new Set<(change?: HistoryChange) => void>()
  const subscribe: Signal['subscribe'] = (listener) => {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }
  return {
    subscribe,
    emit(change) {
      for (const listener of [...listeners]) listener(change)
    },
    until: (isMet) =>
      new Promise((resolve) => {
        const check = (): void => {
          if (!isMet()) return
          stop()
          resolve()
        }
        const stop = subscribe(check)
        check()
      }),
  }
}
