import type { HistoryChange } from '@querent/core'

/** Tells listeners that something about a history may have changed. */
export interface Signal<Event> {
  subscribe(listener: (event?: Event, isTraversal?: boolean) => void): () => void
  emit(event?: Event, isTraversal?: boolean): void
  /** Resolves now if `isMet`, or else after the first change that makes it so. */
  until(isMet: () => boolean): Promise<void>
}

/** A signal with no listeners. */
export function createSignal<Event = HistoryChange>(): Signal<Event> {
  const listeners = new Set<(event?: Event, isTraversal?: boolean) => void>()
  const subscribe: Signal<Event>['subscribe'] = (listener) => {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }
  return {
    subscribe,
    emit(event, isTraversal) {
      for (const listener of [...listeners]) listener(event, isTraversal)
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
