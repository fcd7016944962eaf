import type { HistoryAnswer, StoreHistory } from '../history/contract'
import { changedKeys } from '../wire/edit'
import { withSearch } from '../wire/url'
import { createPacer } from './pacer'
import { dispatch, inState, optionsOf, type PendingWrite, recall } from './pending'
import { isSamePlace, type Snapshot } from './snapshot'
import type { WriteResult } from './types'
import { hasSideEffects } from './write-options'

// Together these outlast the longest window of a browser's rate limit, 30 seconds.
const MAX_RETRIES = 40
const MAX_RETRY_DELAY = 1000

/** One call to the history. */
interface Flight {
  readonly url: string
  readonly query: Snapshot
  readonly isPush: boolean
  /** What the history answered or threw. There is none while the call is open. */
  reply?: { answer?: HistoryAnswer; error?: unknown }
}

/** What the courier needs to know of the ledger that it serves. */
export interface CourierClient {
  readonly pending: readonly PendingWrite[]
  readonly settled: Snapshot
  /** The query that the URL should have now. */
  readonly due: Snapshot
  /** Catches up with the history, which may have moved without saying so. */
  sync(): void
}

/** Ends writes. `query` is what the URL has now. With none, the state goes back to the URL. */
export type Finish = (
  writes: readonly PendingWrite[],
  status: WriteResult['status'],
  query?: Snapshot,
  cause?: unknown,
) => void

/** Gets due writes into the URL: merged, paced, checked, and tried again until they land. */
export interface Courier {
  /** Sends what is due at the end of this tick, or when the budget allows. */
  post(): void
  /** Sends what is due now, whatever the budget. */
  send(): void
  /** Says whether `url` is one that we asked for, and if so ends the writes that it shows. */
  recognize(url: string, isNewEntry: boolean): boolean
  /** Takes back what was sent, and forgets any answer that is still to come. */
  reset(): void
}

/** A courier with nothing to deliver. `sentAt` gets the time of each throttled key's last write. */
export function createCourier(
  history: StoreHistory,
  client: CourierClient,
  finish: Finish,
  sentAt: Map<string, number>,
): Courier {
  const pacer = createPacer()
  let flights: Flight[] = []
  let retries = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  const hasDue = (): boolean => client.pending.some((write) => write.state === 'due')

  function send(): void {
    clearTimeout(timer)
    timer = undefined
    client.sync()
    if (history.isNavigating || !(retries || hasDue())) return
    // A router may drop a call that is under way, so this one also does what that one asked.
    const writes = client.pending.filter((write) => write.state !== 'held')
    const options = optionsOf(writes)
    const query = client.due
    const isMoot = !flights.length && !history.navigation && !hasSideEffects(options)
    if (isMoot && !changedKeys(client.settled.pairs, query.pairs).size) {
      finish(writes, 'unchanged', client.settled)
      return
    }
    const url = withSearch(history.url, query.search)
    const flight: Flight = { url, query, isPush: options.history === 'push' }
    flights.push(flight)
    dispatch(inState(writes, 'due'), flight)
    for (const write of writes) {
      if (write.options.throttle) for (const key of write.keys) sentAt.set(key, Date.now())
    }
    pacer.spend(history.cost ?? 0)
    const onAnswer = (answer: HistoryAnswer): void => close(flight, { answer })
    const onError = (error: unknown): void => close(flight, { error })
    try {
      const answer = history.write(url, options)
      if (typeof answer === 'object') answer.then(onAnswer, onError)
      else onAnswer(answer)
    } catch (error) {
      onError(error)
    }
  }

  /** Judges the last flight once every flight has its reply, since they may land in any order. */
  function close(flight: Flight, reply: Flight['reply']): void {
    client.sync()
    flight.reply = reply
    const last = flights.at(-1)
    if (!last?.reply || !flights.includes(flight) || flights.some((each) => !each.reply)) return
    const { answer, error } = last.reply
    const hasThrown = 'error' in last.reply
    const sent = inState(client.pending, 'sent')
    // Firefox and WebKit throw past their rate limit. Chromium drops the call and says nothing.
    // Writes that were overwritten after they had landed cannot report a failure, so they try again.
    const isFatal = hasThrown && (error as Error)?.name !== 'SecurityError' && sent.length
    if (answer === 'unloading' || (!answer && !hasThrown && isSamePlace(last.url, history.url))) {
      reset()
      finish(sent, 'committed', last.query)
    } else if ((!answer && history.isNavigating) || (!sent.length && hasDue())) {
      // Someone else overtook the call, and what they do decides what becomes of its writes.
      reset()
    } else if (answer)
      giveUp('cancelled', history.navigation && !history.isNavigating ? 'navigated' : 'refused')
    else if (isFatal || retries >= MAX_RETRIES) {
      giveUp('failed', hasThrown ? error : new Error('The history ignored the write'))
    } else {
      recall(sent)
      timer ??= setTimeout(send, Math.min(50 * 2 ** retries++, MAX_RETRY_DELAY))
    }
  }

  /** The pending writes were made on top of the one that is given up, so they end with it. */
  function giveUp(status: WriteResult['status'], cause: unknown): void {
    reset()
    finish(client.pending, status, undefined, cause)
  }

  async function post(): Promise<void> {
    if (!client.pending.length) return
    await undefined
    if (timer || !hasDue()) return
    const delay = pacer.delay(history.cost ?? 0)
    if (delay) timer = setTimeout(send, delay)
    else send()
  }

  function reset(): void {
    clearTimeout(timer)
    timer = undefined
    flights = []
    retries = 0
    recall(client.pending)
    post()
  }

  return {
    post,
    send,
    recognize(url, isNewEntry) {
      // Only a push under way can lead to a new entry. Back to a URL that we once wrote is not ours.
      const matches = flights.filter(
        (flight) =>
          (!isNewEntry || (flight.isPush && !flight.reply)) && isSamePlace(flight.url, url),
      )
      const sent = inState(client.pending, 'sent')
      const landed = matches.find((flight) => sent.some((write) => write.awaits === flight))
      if (landed) {
        const carried = flights.slice(0, flights.indexOf(landed) + 1)
        const writes = sent.filter((write) => carried.includes(write.awaits as Flight))
        finish(writes, 'committed', landed.query)
      }
      return matches.length > 0
    },
    reset,
  }
}
