import { equal } from '../codec/equality'
import { asText } from '../codec/faults'
import type { FieldName, QueryDefinition } from '../schema/definition'
import { unknownField } from '../schema/errors'
import { planOf } from '../schema/plan'
import { internalsOf } from '../store/core'
import { valueAt } from '../store/reading'
import type { QueryStore } from '../store/types'
import { generalIssue } from '../wire/error'

/** What has happened to a param since its watcher last ran. */
export interface ParamChange<Value> {
  /** The URL has the key now, and did not before. */
  readonly added: boolean
  /** The URL had the key, and does not now. */
  readonly removed: boolean
  /** The value of the last run. On the first, the value of an absent key. */
  readonly previous: Value
  /** Aborted by a newer change of this param, and when the watcher is removed. */
  readonly signal: AbortSignal
}

/** Reacts to a param. If it returns a promise, the next watcher waits for that. */
export type Watcher<Value> = (value: Value, change: ParamChange<Value>) => unknown

/** Watchers that run one at a time, in the order of registration. */
export interface Watchers {
  /** Watches a URL key. A repeated key gives its first text. Returns the remover. */
  register(key: string, watcher: Watcher<string | undefined>): () => void
  /** Watches the value of a field. Returns the remover. */
  register<State, Field extends FieldName<State>>(
    definition: QueryDefinition<State>,
    field: Field,
    watcher: Watcher<State[Field]>,
  ): () => void
  /** Removes every watcher of a URL key. */
  deregister(key: string): void
  isRegistered(key: string): boolean
}

/** A param at one moment. */
interface Observation {
  readonly value: unknown
  readonly isPresent: boolean
  /** What must differ for it to have changed. */
  readonly content: unknown
}

/** A param that can be watched. */
interface Subject {
  readonly key: string
  readonly absent: unknown
  observe(): Observation
}

interface Registration extends Subject {
  readonly watcher: Watcher<unknown>
  /** What it was last called with. */
  seen?: Observation
  controller?: AbortController
}

/**
 * Runs async work when params change, whoever changed them, and once for those that are present.
 *
 * @example
 * const watchers = watchParams(store)
 * watchers.register(filters, 'q', async (q, { signal }) => show(await search(q, signal)))
 */
export function watchParams(store: QueryStore): Watchers {
  let registrations: Registration[] = []
  let running: Registration | undefined
  let isDraining = false
  let unsubscribe: (() => void) | undefined

  function isDue({ seen, controller, observe }: Registration): boolean {
    if (!seen) return observe().isPresent
    // An aborted run is made up for, even if the param has gone back to what that run saw.
    return controller?.signal.aborted || !equal(seen.content, observe().content)
  }

  async function run(registration: Registration): Promise<void> {
    const { key, absent, seen, watcher } = registration
    registration.controller?.abort()
    const now = registration.observe()
    registration.seen = now
    registration.controller = new AbortController()
    const { signal } = registration.controller
    try {
      await watcher(now.value, {
        added: now.isPresent && !seen?.isPresent,
        removed: !now.isPresent && Boolean(seen?.isPresent),
        previous: seen ? seen.value : absent,
        signal,
      })
    } catch (error) {
      if (signal.aborted && (error as Error | undefined)?.name === 'AbortError') return
      const message = `The watcher of "${key}" threw ${asText(error)}`
      store.report({ ...generalIssue('watcher-failed', message), key })
    }
  }

  // Each turn starts from the top, so no watcher hears of a change before an earlier one has.
  async function drain(): Promise<void> {
    try {
      for (running = registrations.find(isDue); running; running = registrations.find(isDue)) {
        await run(running)
      }
    } finally {
      isDraining = false
    }
  }

  function onChange(): void {
    if (running && isDue(running)) running.controller?.abort()
    if (isDraining) return
    isDraining = true
    Promise.resolve().then(drain)
  }

  function remove(matches: (registration: Registration) => boolean): void {
    const removed = registrations.filter(matches)
    registrations = registrations.filter((each) => !matches(each))
    if (!registrations.length) {
      unsubscribe?.()
      unsubscribe = undefined
    }
    for (const { controller } of removed) controller?.abort()
  }

  function register(target: string | QueryDefinition<unknown>, ...rest: unknown[]): () => void {
    const subject =
      typeof target === 'string'
        ? keySubject(store, target)
        : fieldSubject(store, target, rest.shift() as string)
    const registration: Registration = { ...subject, watcher: rest[0] as Watcher<unknown> }
    registrations.push(registration)
    unsubscribe ??= store.subscribe(onChange)
    onChange()
    return () => remove((each) => each === registration)
  }

  return {
    register: register as Watchers['register'],
    deregister: (key) => remove((each) => each.key === key),
    isRegistered: (key) => registrations.some((each) => each.key === key),
  }
}

function keySubject(store: QueryStore, key: string): Subject {
  const { ledger } = internalsOf(store)
  return {
    key,
    absent: undefined,
    observe() {
      const texts = ledger.current.pairs.filter((pair) => pair.key === key).map(({ text }) => text)
      return { value: texts[0], isPresent: texts.length > 0, content: texts }
    },
  }
}

function fieldSubject(
  store: QueryStore,
  definition: QueryDefinition<unknown>,
  name: string,
): Subject {
  const plan = planOf(definition)
  const field = plan.fields.get(name)
  if (!field) throw unknownField(name)
  const { ledger, read, inspect } = internalsOf(store)
  return {
    key: field.key,
    absent: read(plan, ledger.current).defaults[name],
    observe() {
      const reading = inspect(plan)
      const value = valueAt(reading, name)
      return { value, isPresent: Boolean(reading.groups[field.index]), content: value }
    },
  }
}
