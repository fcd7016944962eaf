// All that we know of nuqs's insides is in this file, and `queues.test.tsx` fails when they change.
//
// nuqs tells an adapter of a write only after its own timers. By then Back may have been pressed,
// or one of our hooks may have written the same key, and the older write would undo either. So its
// two queues are made to hand a write over as it is made, and the store does the waiting.

/** How nuqs wants the URL to be written. */
export interface UrlOptions {
  history: 'replace' | 'push'
  scroll: boolean
  shallow: boolean
}

/** What nuqs does not tell an adapter of a write. */
export interface Details {
  /** The URL keys that the setter named, changed or not. */
  readonly keys?: readonly string[]
  readonly debounce?: number
  readonly throttle?: number
}

/** The part of an adapter that writes. */
export interface Writer {
  getSearchParamsSnapshot(): URLSearchParams
  updateUrl(search: URLSearchParams, options: UrlOptions, details?: Details): Promise<void>
  /** Marks our adapter. Any other is served by the queues as before. */
  readonly isQuerent: boolean
}

type Process = ((search: URLSearchParams) => URLSearchParams) | undefined

interface Update {
  readonly key: string
  readonly options: { startTransition?(run: () => unknown): void }
}

interface ThrottleQueue {
  readonly updateMap: Map<string, unknown>
  readonly timeMs: number
  push(update: Update): void
  flush(adapter: Writer, process: Process): Promise<URLSearchParams>
  applyPendingUpdates(
    adapter: Writer & { autoResetQueueOnUpdate: boolean },
    process: Process,
  ): [URLSearchParams, error: unknown]
}

interface DebounceController {
  readonly throttleQueue: ThrottleQueue
  push(update: Update, timeMs: number, adapter: Writer, process: Process): Promise<URLSearchParams>
  isBypassed?: boolean
}

/** nuqs keeps its queues on the global object, so that its copies share them. */
const CONTROLLER = /^nuqs\..+\.debounce-controller$/

/** Makes nuqs hand each write to our adapter at once. Says whether this nuqs allows that. */
export function bypassQueues(): boolean {
  const globals = globalThis as Record<symbol, DebounceController | undefined>
  const controllers = Object.getOwnPropertySymbols(globals)
    .filter(({ description = '' }) => CONTROLLER.test(description))
    .map((symbol) => globals[symbol])
    .filter(isAsExpected)
  for (const controller of controllers) if (!controller.isBypassed) bypass(controller)
  return controllers.length > 0
}

function isAsExpected(controller?: DebounceController): controller is DebounceController {
  const queue = controller?.throttleQueue
  const methods = [controller?.push, queue?.push, queue?.flush, queue?.applyPendingUpdates]
  return queue?.updateMap instanceof Map && methods.every((each) => typeof each === 'function')
}

function bypass(controller: DebounceController): void {
  const { throttleQueue } = controller
  const Queue = throttleQueue.constructor as new () => ThrottleQueue
  const flush = throttleQueue.flush.bind(throttleQueue)
  const push = controller.push.bind(controller)
  // nuqs's own throttle only keeps under the browser's rate limit, which the store sees to.
  const browserLimit = new Queue().timeMs
  const transitionTimers = new Map<string, ReturnType<typeof setTimeout>>()
  // To nuqs, an infinite time means that the URL is not to be written.
  const isOurs = (adapter: Writer, timeMs: number): boolean =>
    adapter.isQuerent && Number.isFinite(timeMs)

  controller.isBypassed = true

  throttleQueue.flush = (adapter, process) => {
    const { timeMs } = throttleQueue
    if (!isOurs(adapter, timeMs)) return flush(adapter, process)
    for (const key of throttleQueue.updateMap.keys()) clearTimeout(transitionTimers.get(key))
    return handOver(
      throttleQueue,
      adapter,
      process,
      timeMs > browserLimit ? { throttle: timeMs } : {},
    )
  }

  controller.push = (update, timeMs, adapter, process) => {
    if (!isOurs(adapter, timeMs)) return push(update, timeMs, adapter, process)
    const { startTransition, ...options } = update.options
    const queue = new Queue()
    queue.push({ ...update, options })
    const written = handOver(queue, adapter, process, { debounce: timeMs })
    // A transition that waited through the typing would hold back every other one.
    clearTimeout(transitionTimers.get(update.key))
    if (startTransition) {
      transitionTimers.set(
        update.key,
        setTimeout(() => startTransition(() => written), timeMs),
      )
    }
    return written
  }
}

/** Empties a queue into the adapter. Like nuqs's setters, it gives the params once they are written. */
async function handOver(
  queue: ThrottleQueue,
  adapter: Writer,
  process: Process,
  timing: Details,
): Promise<URLSearchParams> {
  const details = { ...timing, keys: [...queue.updateMap.keys()] }
  let written: Promise<void> | undefined
  const updateUrl: Writer['updateUrl'] = (search, options) => {
    written = adapter.updateUrl(search, options, details)
    return written
  }
  const [search, error] = queue.applyPendingUpdates(
    { ...adapter, updateUrl, autoResetQueueOnUpdate: true },
    process,
  )
  if (error) throw search
  await written
  return adapter.getSearchParamsSnapshot()
}
