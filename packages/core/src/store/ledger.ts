import type { HistoryChange, QueryHistory } from '../history/contract'
import { changedKeys, copyKeys } from '../wire/edit'
import { splitUrl } from '../wire/url'
import { createCourier, type PendingWrite } from './courier'
import { createListeners } from './listeners'
import { isSamePlace, type Snapshot, snapshotOfPairs, snapshotOfUrl } from './snapshot'

/** Debounced writes that share keys, and so one timer. */
interface Batch {
  readonly writes: PendingWrite[]
  readonly keys: Set<string>
  readonly timer: ReturnType<typeof setTimeout>
}

/** The query as the app sees it and as the URL has it, and the writes that lie between the two. */
export interface Ledger {
  /** With every pending write. */
  readonly current: Snapshot
  /** As last written to the URL. */
  readonly settled: Snapshot
  readonly url: string
  readonly pending: PendingWrite[]
  /** Catches up with the history. */
  sync(): void
  /** Makes `next` the current query, and sees that the URL follows. */
  add(next: Snapshot, write: PendingWrite): void
  /** Sends what is due now, and debounced writes too if asked. */
  send(withDebounced?: boolean): void
  /** Ends every pending write, and goes back to what the URL says. */
  cancel(): void
  /** Calls `listener` when one of `topics` may have changed. Returns the unsubscribe. */
  watch(topics: readonly string[], listener: () => void): () => void
  destroy(): void
}

/** A ledger that listens to `history` only while it has listeners or pending writes of its own. */
export function createLedger(history: QueryHistory): Ledger {
  const listeners = createListeners()
  const batches = new Set<Batch>()
  let url = history.url
  let settled = snapshotOfUrl(url)
  /** What the URL should say now: `current`, less the writes that are still debounced. */
  let due = settled
  let current = settled
  let disconnect: (() => void) | undefined

  const courier = createCourier(history, {
    search: () => due.search,
    sync,
    onLanded(landedUrl, writes) {
      const before = settled
      settled = splitUrl(landedUrl).search === due.search ? due : snapshotOfUrl(landedUrl)
      for (const write of writes) write.end('committed')
      announce([before, settled])
    },
    onIdle(status, error) {
      if (status) restart(status, error)
      else if (isIdle()) restart()
      else announce()
    },
  })

  const pending = (): PendingWrite[] => [
    ...courier.writes,
    ...[...batches].flatMap((batch) => batch.writes),
  ]
  const isIdle = (): boolean => !batches.size && !courier.isBusy

  function sync(change?: HistoryChange): void {
    const previous = url
    url = history.url
    const isNewEntry = change === 'entry'
    if (url === previous && !isNewEntry) return
    if (courier.recognize(url, isNewEntry)) return
    const isSamePage = splitUrl(url).path === splitUrl(previous).path
    const keepsPending = change === 'write' ? isSamePage : !isNewEntry && isSamePlace(url, previous)
    if (keepsPending && !isIdle()) rebase(snapshotOfUrl(url))
    else restart()
  }

  /** Takes in what another store on the same history wrote, under our own pending writes. */
  function rebase(next: Snapshot): void {
    const theirs = [...changedKeys(settled.pairs, next.pairs)]
    const under = (writes: PendingWrite[], { pairs }: Snapshot): Snapshot =>
      snapshotOfPairs(
        copyKeys(
          pairs,
          next.pairs,
          theirs.filter((key) => !writes.some((write) => write.keys.has(key))),
        ),
      )
    const before = settled
    settled = next
    due = under(courier.writes, due)
    current = under(pending(), current)
    announce([before, next])
  }

  /** Starts afresh from the URL. A pending write belongs to the entry that it was made on. */
  function restart(status: 'cancelled' | 'failed' = 'cancelled', error?: unknown): void {
    const writes = pending()
    for (const batch of batches) clearTimeout(batch.timer)
    batches.clear()
    courier.clear()
    url = history.url
    const next = splitUrl(url).search === current.search ? current : snapshotOfUrl(url)
    const changes: [Snapshot, Snapshot][] = [
      [current, next],
      [settled, next],
    ]
    current = due = settled = next
    for (const write of writes) write.end(status, error)
    announce(...changes)
  }

  function announce(...changes: [Snapshot, Snapshot][]): void {
    updateConnection()
    const concernsAll = changes.some(([before, after]) => !before.isTooLarge !== !after.isTooLarge)
    listeners.notify(
      concernsAll
        ? undefined
        : changes.flatMap(([before, after]) => [...changedKeys(before.pairs, after.pairs)]),
    )
  }

  function updateConnection(): void {
    if (!listeners.isEmpty || !isIdle()) {
      disconnect ??= history.subscribe((change) => {
        sync(change)
        // `isLoading` may be all that changed.
        listeners.notify([])
      })
    } else {
      disconnect?.()
      disconnect = undefined
    }
  }

  /** Takes out the batches that `matches`, to go on as one. */
  function takeBatches(matches: (batch: Batch) => boolean): PendingWrite[] {
    return [...batches].filter(matches).flatMap((batch) => {
      clearTimeout(batch.timer)
      batches.delete(batch)
      return batch.writes
    })
  }

  function release(writes: PendingWrite[]): void {
    due = batches.size
      ? snapshotOfPairs(copyKeys(due.pairs, current.pairs, keysOf(writes)))
      : current
    courier.post(writes)
  }

  /** With no subscription to the history, a read has to ask it. */
  function refresh(): void {
    if (!disconnect) sync()
  }

  return {
    get current() {
      refresh()
      return current
    },
    get settled() {
      refresh()
      return settled
    },
    get url() {
      refresh()
      return url
    },
    get pending() {
      return pending()
    },
    sync,
    add(next, write) {
      const before = current
      current = next
      // Earlier writes to the same keys join this one, so none is split and the last call wins.
      const writes = [...takeBatches((batch) => overlaps(batch.keys, write.keys)), write]
      if (write.options.debounce > 0) {
        const onTime = (): void => release(takeBatches((each) => each === batch))
        const batch = {
          writes,
          keys: keysOf(writes),
          timer: setTimeout(onTime, write.options.debounce),
        }
        batches.add(batch)
      } else release(writes)
      announce([before, next])
    },
    send(withDebounced) {
      if (withDebounced && batches.size) release(takeBatches(() => true))
      courier.send()
    },
    cancel: () => restart(),
    watch(topics, listener) {
      refresh()
      const remove = listeners.add(topics, listener)
      updateConnection()
      return () => {
        remove()
        updateConnection()
      }
    },
    destroy() {
      listeners.clear()
      restart()
    },
  }
}

/** Whether two sets of keys have one in common. */
export function overlaps(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  return [...b].some((key) => a.has(key))
}

function keysOf(writes: readonly PendingWrite[]): Set<string> {
  return new Set(writes.flatMap((write) => [...write.keys]))
}
