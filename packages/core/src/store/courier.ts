import type { HistoryAnswer, QueryHistory } from '../history/contract'
import { withSearch } from '../wire/url'
import { createPacer } from './pacer'
import { isSamePlace } from './snapshot'
import type { WriteResult } from './types'
import { hasSideEffects, mergeOptions, type ResolvedOptions } from './write-options'

// Together these outlast the longest window of a browser's rate limit, 30 seconds.
const MAX_RETRIES = 40
const MAX_RETRY_DELAY = 1000

/** A write that is in the state and not yet in the URL. */
export interface PendingWrite {
  /** The URL keys that it is about. */
  readonly keys: ReadonlySet<string>
  readonly options: ResolvedOptions
  end(status: WriteResult['status'], error?: unknown): void
}

/** One call to the history. */
interface Flight {
  readonly url: string
  /** Those of its writes that the URL has not yet shown. */
  readonly writes: PendingWrite[]
  readonly isPush: boolean
  /** The history has not answered yet. */
  isOpen: boolean
  answer?: HistoryAnswer
  error?: { cause: unknown }
}

/** What the courier needs from the store that it serves. */
export interface CourierClient {
  /** The query that the URL should have now. */
  search(): string
  /** Catches up with the history, which may have moved without saying so. */
  sync(): void
  /** The URL now shows these writes. */
  onLanded(url: string, writes: readonly PendingWrite[]): void
  /** Nothing is under way any more. With a status, the last write was given up. */
  onIdle(status?: 'cancelled' | 'failed', error?: unknown): void
}

/** Gets writes into the URL: merged, paced, checked, and tried again until they land. */
export interface Courier {
  readonly writes: PendingWrite[]
  readonly isBusy: boolean
  /** Sends `writes` at the end of this tick, or when the budget allows. */
  post(writes: readonly PendingWrite[]): void
  /** Sends what is waiting, whatever the budget. */
  send(): void
  /** Says whether `url` is one that we asked for, and if so retires the writes that it shows. */
  recognize(url: string, isNewEntry: boolean): boolean
  /** Forgets every write, and any answer that is still to come. */
  clear(): void
}

/** A courier with nothing to deliver. */
export function createCourier(history: QueryHistory, client: CourierClient): Courier {
  const pacer = createPacer()
  let waiting: PendingWrite[] = []
  let flights: Flight[] = []
  let retries = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  const unconfirmed = (): PendingWrite[] => flights.flatMap((flight) => flight.writes)

  function sendAfter(delay: number): void {
    if (delay) timer ??= setTimeout(send, delay)
    else if (!timer) send()
  }

  function send(): void {
    clearTimeout(timer)
    timer = undefined
    client.sync()
    if (!waiting.length && !retries) return
    const writes = waiting.splice(0)
    // A router may drop a navigation that is under way, so this one also does what that one asked.
    const options = mergeOptions([...unconfirmed(), ...writes].map((write) => write.options))
    const url = withSearch(history.url, client.search())
    const isOvertaking = flights.some((flight) => flight.isOpen)
    const flight: Flight = { url, writes, isPush: options.history === 'push', isOpen: true }
    flights.push(flight)
    if (!isOvertaking && !hasSideEffects(options) && isSamePlace(url, history.url)) {
      for (const write of flights.flatMap((each) => each.writes.splice(0))) write.end('unchanged')
      close(flight)
      return
    }
    const onError = (cause: unknown): void => close(Object.assign(flight, { error: { cause } }))
    const onAnswer = (answer: HistoryAnswer): void => close(Object.assign(flight, { answer }))
    pacer.spend(history.cost ?? 0)
    try {
      const answer = history.write(url, options)
      if (typeof answer === 'object') answer.then(onAnswer, onError)
      else onAnswer(answer)
    } catch (error) {
      onError(error)
    }
  }

  /** Judges the last flight once every flight has answered, since they may land in any order. */
  function close(flight: Flight): void {
    if (flights.includes(flight)) client.sync()
    flight.isOpen = false
    const last = flights.at(-1)
    if (!last || !flights.includes(flight) || flights.some((each) => each.isOpen)) return
    const { answer, error } = last
    // Firefox and WebKit throw past their rate limit. Chromium drops the call and says nothing.
    const isRateLimit = (error?.cause as Error | undefined)?.name === 'SecurityError'
    // Writes that were overwritten after they had landed cannot report a failure, so they try again.
    if (answer === 'refused') client.onIdle('cancelled')
    else if (error && !isRateLimit && unconfirmed().length) client.onIdle('failed', error.cause)
    else if (answer === 'unloading' || (!error && isSamePlace(last.url, history.url))) {
      retries = 0
      retire(flights.splice(0), last.url)
      if (answer !== 'unloading') client.onIdle()
    } else if (retries < MAX_RETRIES) sendAfter(Math.min(50 * 2 ** retries++, MAX_RETRY_DELAY))
    else client.onIdle('failed', error?.cause ?? new Error('The history ignored the write'))
  }

  function retire(landed: readonly Flight[], url: string): void {
    const writes = landed.flatMap((flight) => flight.writes.splice(0))
    if (writes.length) client.onLanded(url, writes)
  }

  return {
    get writes() {
      return [...unconfirmed(), ...waiting]
    },
    get isBusy() {
      return waiting.length + flights.length > 0
    },
    post(writes) {
      waiting = waiting.concat(writes)
      Promise.resolve().then(() => waiting.length && sendAfter(pacer.delay(history.cost ?? 0)))
    },
    send,
    recognize(url, isNewEntry) {
      // Only a push under way can lead to a new entry. Back to a URL that we once wrote is not ours.
      const matches = flights.filter(
        (flight) =>
          (!isNewEntry || (flight.isPush && flight.isOpen)) && isSamePlace(flight.url, url),
      )
      const landed = matches.find((flight) => flight.writes.length)
      if (landed) retire(flights.slice(0, flights.indexOf(landed) + 1), url)
      return matches.length > 0
    },
    clear() {
      clearTimeout(timer)
      timer = undefined
      waiting = []
      flights = []
      retries = 0
    },
  }
}
