import type { HistoryWrite, StoreHistory } from '../history/contract'
import { changedKeys, copyKeys } from '../wire/edit'
import type { Pair } from '../wire/pairs'
import { type Snapshot, snapshotOfPairs } from './snapshot'
import type { WriteResult } from './types'
import { mergeOptions, type ResolvedOptions } from './write-options'

/**
 * Where a write is on its way to the URL. The functions of this file are the only ways to move it.
 *
 *     held ── release ──▶ due ── dispatch ──▶ sent ── end ──▶ ended
 *       ◀───── hold ─────     ◀─── recall ───
 *
 * - `held`: it waits for its debounce or throttle.
 * - `due`: it waits for the end of the tick, the budget of history calls, or a busy router.
 * - `sent`: the history has been asked, and the URL does not show it yet.
 * - `ended`: its promise has its result. A write can end in any state.
 */
export type WriteState = 'held' | 'due' | 'sent' | 'ended'

/** Why a write was cancelled. */
export type CancelReason =
  /** A link, a push or a redirect came after it, or led to another page. */
  | 'navigated'
  /** Back or Forward came after it. */
  | 'traversed'
  /** Other code changed one of its keys. */
  | 'overwritten'
  /** The router refused it, as for a blocker. */
  | 'refused'
  /** Middleware did not let it through. */
  | 'vetoed'
  /** Its setter belongs to a page that has been left. */
  | 'left'
  /** Its store or provider is gone. */
  | 'destroyed'

/** A change to the query, as the store hands it over. */
export interface Change {
  /** The URL keys that it is about, which include all that it changed. */
  readonly keys: ReadonlySet<string>
  readonly options: ResolvedOptions
  /** `cause` is the error of a failure, or a {@link CancelReason}. */
  end(status: WriteResult['status'], cause?: unknown): void
}

/** A write that is in the state and not yet in the URL. */
export interface PendingWrite extends Change {
  /** The whole query as it left it. */
  readonly pairs: readonly Pair[]
  /** The navigation that was under way when it was made, and that it therefore comes after. */
  readonly navigation: unknown
  state: WriteState
  /** What it waits on, with others: a write's timer while `held`, a history call while `sent`. */
  awaits?: object
  timer?: ReturnType<typeof setTimeout>
}

function move(writes: readonly PendingWrite[], state: WriteState, awaits?: object): void {
  for (const write of writes) {
    clearTimeout(write.timer)
    write.state = state
    write.awaits = awaits
  }
}

/** Makes writes wait together, on a timer of the latest one. */
export function hold(writes: readonly PendingWrite[], delay: number, onTime: () => void): void {
  const latest = writes.at(-1) as PendingWrite
  move(writes, 'held', latest)
  // A timer past this limit would fire at once.
  if (delay < 2 ** 31) latest.timer = setTimeout(onTime, delay)
}

/** Ends the wait of held writes. */
export function release(writes: readonly PendingWrite[]): void {
  move(writes, 'due')
}

/** Puts writes on a call to the history. */
export function dispatch(writes: readonly PendingWrite[], flight: object): void {
  move(writes, 'sent', flight)
}

/** Takes back the writes that were sent, since something has overtaken their call. */
export function recall(writes: readonly PendingWrite[]): void {
  move(inState(writes, 'sent'), 'due')
}

/** Gives writes their result. */
export function end(
  writes: readonly PendingWrite[],
  status: WriteResult['status'],
  cause?: unknown,
): void {
  move(writes, 'ended')
  for (const write of writes) write.end(status, cause)
}

/** Those of `writes` that are in `state`. */
export function inState(writes: readonly PendingWrite[], state: WriteState): PendingWrite[] {
  return writes.filter((write) => write.state === state)
}

/** `writes`, less `others`. */
export function without(
  writes: readonly PendingWrite[],
  others: readonly PendingWrite[],
): PendingWrite[] {
  const excluded = new Set(others)
  return writes.filter((write) => !excluded.has(write))
}

/** The options of one call to the history that carries `writes`. */
export function optionsOf(writes: readonly Change[]): HistoryWrite {
  return mergeOptions(writes.map((write) => write.options))
}

/** Whether a write is about any of `keys`. */
function touches(write: Change, keys: Iterable<string>): boolean {
  return [...keys].some((key) => write.keys.has(key))
}

/** The writes that are about any of `keys`, and those that are held together with them. */
export function tiedTo(writes: readonly PendingWrite[], keys: Iterable<string>): PendingWrite[] {
  const timers = new Set(
    inState(writes, 'held').map((write) => touches(write, keys) && write.awaits),
  )
  return writes.filter((write) => timers.has(write.awaits) || touches(write, keys))
}

/** `base` with writes laid over it, in order. */
export function overlay(base: Snapshot, writes: readonly PendingWrite[]): Snapshot {
  if (!writes.length) return base
  return snapshotOfPairs(
    writes.reduce((pairs, write) => copyKeys(pairs, write.pairs, write.keys), base.pairs),
  )
}

/** The writes that came before the navigation under way, or all if there is none. */
export function madeEarlier(
  { navigation }: StoreHistory,
  writes: readonly PendingWrite[],
): PendingWrite[] {
  return writes.filter((write) => !navigation || write.navigation !== navigation)
}

/**
 * Who wins when someone else moves the query of this page: the last action. A new entry beats the
 * writes that came before it, and a replace those of them whose keys it changes.
 */
export function losersTo(
  history: StoreHistory,
  writes: readonly PendingWrite[],
  from: Snapshot,
  to: Snapshot,
  isNewEntry: boolean,
): PendingWrite[] {
  const earlier = madeEarlier(history, writes)
  return isNewEntry ? earlier : tiedTo(earlier, changedKeys(from.pairs, to.pairs))
}
