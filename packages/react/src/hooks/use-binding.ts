import type {
  QueryDefinition,
  Transaction,
  UpdateOptions,
  WriteOptions,
  WriteResult,
} from '@querent/core'
import {
  internalsOf,
  planOf,
  type Snapshot,
  splitUrl,
  topicsOf,
  valueAt,
} from '@querent/core/internal'
import { useCallback, useInsertionEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { liveSnapshot, type Scope } from '../provider/scope'
import { type Selection, stabilize } from './selection'

type Values = Record<string, unknown>

/** Options of the state hooks. The write options are defaults for their setter. */
export interface HookOptions extends UpdateOptions {
  /** Give the value as last written to the URL, after any debounce: the one to fetch with. */
  settled?: boolean
}

/** What one hook is bound to: a definition, or one field of it. */
export interface Target {
  readonly scope: Scope
  readonly definition: QueryDefinition<unknown>
  readonly field?: string
  readonly options?: HookOptions & { select?(state: unknown): unknown }
}

type Setter = (update: unknown, options?: WriteOptions) => Promise<WriteResult>

/** What a hook last committed. Renders that React throws away never reach it. */
interface Committed {
  target: Target
  selection?: Selection
  /** Where it was when React hid it. A router may keep a page mounted under the next one's URL. */
  hiddenIn?: Scope
  readonly set: Setter
}

/** The value of a target, and a setter that never changes. Both state hooks are this one. */
export function useBinding(target: Target): [unknown, Setter] {
  const { scope, definition, field, options: { select, settled } = {} } = target
  const { ledger, read, readSettled, inspect } = internalsOf(scope.store)
  const plan = planOf(definition)

  const [committed] = useState(
    (): Committed => ({
      target,
      set: (update, options) => Promise.resolve(write(committed, update, options)),
    }),
  )

  const source = useMemo(() => {
    const topics = topicsOf(plan, field)
    let latest: Selection | undefined
    const valueIn = (snapshot: Snapshot): unknown => {
      const reading = (settled ? readSettled : read)(plan, snapshot)
      if (reading.state !== latest?.reading.state) {
        const part = field === undefined ? reading.state() : valueAt(reading, field)
        const next = { plan, reading, value: select ? select(part) : part }
        latest = stabilize(latest ?? committed.selection, next, Boolean(select))
      }
      return latest.value
    }
    return {
      topics,
      topicsId: topics.join('&'),
      latest: () => latest,
      get: () => valueIn(liveSnapshot(scope, settled)),
      getOnServer: () => valueIn(scope.server.snapshot),
    }
  }, [scope, plan, field, select, settled, read, readSettled, committed])

  // An inline schema has new topics on each render, but their text stays the same.
  const subscribe = useCallback(
    (onChange: () => void) => {
      // A link's issues are reported here because nothing may happen during render.
      const reportIssues = (): unknown => inspect(planOf(committed.target.definition))
      reportIssues()
      committed.hiddenIn = undefined
      const stop = ledger.watch(source.topics, () => {
        reportIssues()
        onChange()
      })
      return () => {
        committed.hiddenIn = committed.target.scope
        stop()
      }
    },
    [ledger, inspect, committed, source.topicsId],
  )

  const value = useSyncExternalStore(subscribe, source.get, source.getOnServer)

  // An insertion effect runs before every layout effect, so those already write to the new target.
  useInsertionEffect(() => {
    committed.target = target
    committed.selection = source.latest()
  })

  return [value, committed.set]
}

/** Runs a transaction for a hook, unless the page that it rendered on has been left. */
export function writeFromPage(
  { store, path }: Scope,
  run: (tx: Transaction) => void,
  call?: WriteOptions,
  hook?: UpdateOptions,
): WriteResult | Promise<WriteResult> {
  const { ledger, write } = internalsOf(store)
  ledger.sync()
  if (splitUrl(ledger.url).path !== path) return { status: 'cancelled', search: store.search }
  return write(run, call, hook)
}

function write(
  { target: { scope, definition, field, options }, hiddenIn }: Committed,
  update: unknown,
  call?: WriteOptions,
): WriteResult | Promise<WriteResult> {
  const run = (tx: Transaction): void => {
    if (field === undefined) tx.set(definition, update as Values)
    else {
      const value =
        typeof update === 'function' ? update((tx.get(definition) as Values)[field]) : update
      tx.set(definition, { [field]: value })
    }
  }
  return writeFromPage(hiddenIn ?? scope, run, call, options)
}
