import type { HistoryChange, Keep, StoreHistory } from '../history/contract'
import { setListener } from '../history/window'
import { changedKeys } from '../wire/edit'
import { splitUrl, withSearch } from '../wire/url'
import { createCourier, type Finish } from './courier'
import { createListeners } from './listeners'
import {
  type Change,
  end,
  hold,
  inState,
  losersTo,
  madeEarlier,
  optionsOf,
  overlay,
  type PendingWrite,
  recall,
  release,
  tiedTo,
  without,
} from './pending'
import { type Snapshot, snapshotOfUrl } from './snapshot'
import type { WriteResult } from './types'

/** The query as the app sees it and as the URL has it, and the writes that lie between the two. */
export interface Ledger {
  /** With every pending write. */
  readonly current: Snapshot
  /** With the pending writes that no debounce or throttle holds. It is worked out for each read. */
  readonly due: Snapshot
  /** As last written to the URL. */
  readonly settled: Snapshot
  readonly url: string
  /** How often someone else has moved to another entry or page. */
  readonly moves: number
  /** In the order that they were made. */
  readonly pending: readonly PendingWrite[]
  /** Catches up with the history. */
  sync(): void
  /** Whether a pending write, or a navigation under way, may yet change `key` in the URL. */
  mayChange(key: string): boolean
  /** Makes `next` the current query, and sees that the URL follows. */
  add(next: Snapshot, write: Change): void
  /** Ends the debounce or throttle of the writes to `keys`, or of all. */
  hasten(keys?: Iterable<string>): void
  /** Sends what is due now, and not at the end of the tick. */
  send(): void
  /** Sends every pending write now. */
  flush(): void
  /** Cancels every pending write, and goes back to what the URL says. */
  cancel(): void
  /** Calls `listener` when one of `topics` may have changed. Returns the unsubscribe. */
  watch(topics: readonly string[], listener: () => void): () => void
  destroy(): void
}

/** A ledger that listens to `history` only while it has listeners or pending writes of its own. */
export function createLedger(history: StoreHistory): Ledger {
  const listeners = createListeners()
  const sentAt = new Map<string, number>()
  let pending: PendingWrite[] = []
  let url = history.url
  let settled = snapshotOfUrl(url)
  let current = settled
  let disconnect: (() => void) | undefined

  function sync(change?: HistoryChange, isTraversal?: boolean): void {
    const previous = url
    url = history.url
    const isNewEntry = change === 'entry'
    if ((url === previous && !isNewEntry) || courier.recognize(url, isNewEntry)) return
    const isSamePage = splitUrl(url).path === splitUrl(previous).path
    const next = snapshotOfUrl(url)
    const losers = isSamePage ? losersTo(history, pending, settled, next, isNewEntry) : pending
    const isReplace = isSamePage && !isNewEntry
    if (!isReplace) ledger.moves++
    if (isReplace && !losers.length) recall(pending)
    else courier.reset()
    const reason = isReplace ? 'overwritten' : isTraversal ? 'traversed' : 'navigated'
    restart(losers, 'cancelled', reason, next)
  }

  /** Ends `writes`, and starts afresh from the URL with the other writes on top. */
  function restart(
    writes: readonly PendingWrite[],
    status: WriteResult['status'],
    cause: unknown,
    next = snapshotOfUrl(url),
  ): void {
    const before = [current, settled]
    pending = without(pending, writes)
    settled = next
    current = overlay(next, pending)
    const keys = [current, settled].flatMap(({ pairs }, at) => [
      ...changedKeys((before[at] as Snapshot).pairs, pairs),
    ])
    end(writes, status, cause)
    announce(before.some((each) => !each.isTooLarge !== !next.isTooLarge) ? undefined : keys)
  }

  const finish: Finish = (writes, status, query, cause) => {
    // A page that is on its way out keeps showing what the user did.
    if (!query && cause !== 'navigated') return restart(writes, status, cause)
    pending = without(pending, writes)
    if (query) {
      settled = query
      if (!pending.length) current = query
    }
    end(writes, status, cause)
    announce(writes.flatMap((write) => [...write.keys]))
  }

  /** Leaves pending writes on the entry that a push is about to leave, for Back to find. */
  function onLeave(keep: Keep): void {
    const writes = madeEarlier(history, pending)
    // The push may be our own.
    if (!writes.length || optionsOf(inState(pending, 'sent')).history === 'push') return
    const query = overlay(snapshotOfUrl(history.url), writes)
    if (keep(withSearch(url, query.search), optionsOf(writes))) finish(writes, 'committed', query)
    // With nothing left to listen for, the next read has to see that the URL has moved from here.
    if (!disconnect) url = history.url
  }

  function flush(): void {
    hasten()
    courier.send()
  }

  function hasten(keys?: Iterable<string>): void {
    const held = inState(pending, 'held')
    letGo(keys ? tiedTo(held, keys) : held)
  }

  function letGo(writes: readonly PendingWrite[]): void {
    release(writes)
    announce([])
  }

  function announce(keys?: Iterable<string>): void {
    updateConnection()
    courier.post()
    listeners.notify(keys)
  }

  function updateConnection(): void {
    // Only while it is needed, since it can keep a page out of the back-forward cache.
    // Mobile Safari has `pagehide` alone.
    setListener(['beforeunload', 'pagehide'], flush, pending.length > 0)
    if (!listeners.isEmpty || pending.length) {
      disconnect ??= history.subscribe((change, isTraversal) => {
        sync(change, isTraversal)
        // What the router is doing may be all that changed.
        announce([])
      }, onLeave)
    } else {
      disconnect?.()
      disconnect = undefined
    }
  }

  function cancel(): void {
    courier.reset()
    url = history.url
    restart(pending, 'cancelled', 'destroyed')
  }

  /** With no subscription to the history, a read has to ask it. */
  function refresh(): void {
    if (!disconnect) sync()
  }

  const ledger: Ledger & { moves: number } = {
    moves: 0,
    get current() {
      refresh()
      return current
    },
    get due() {
      const writes = without(pending, inState(pending, 'held'))
      return writes.length < pending.length ? overlay(settled, writes) : current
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
      return pending
    },
    sync,
    mayChange: (key) => Boolean(history.navigation) || pending.some(({ keys }) => keys.has(key)),
    add(next, { keys, options, end }) {
      const { navigation } = history
      const write: PendingWrite = {
        keys,
        options,
        end,
        pairs: next.pairs,
        navigation,
        state: 'due',
      }
      // Earlier writes to the same keys join this one, so none is split and the last call wins.
      const writes = [...tiedTo(inState(pending, 'held'), keys), write]
      const { debounce, throttle = 0 } = options
      // The clock can be set back, which must not lengthen the wait.
      const rests = [...keys].map(
        (key) => throttle - Math.abs(Date.now() - (sentAt.get(key) ?? Infinity)),
      )
      const delay = Math.max(debounce, ...rests)
      if (delay > 0)
        hold(writes, delay, () => letGo(pending.filter((each) => each.awaits === write)))
      else release(writes)
      pending = [...pending, write]
      current = next
      announce(keys)
    },
    hasten,
    send: () => courier.send(),
    flush,
    cancel,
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
      cancel()
    },
  }
  const courier = createCourier(history, ledger, finish, sentAt)
  return ledger
}
