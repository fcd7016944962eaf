import type { QueryDefinition, UpdateOptions, WriteOptions, WriteResult } from '@querent/core'
import {
  assertPath,
  conclude,
  equal,
  internalsOf,
  patching,
  planOf,
  type Reading,
  type Snapshot,
  type StoreInternals,
  splitUrl,
  topicsOf,
  UPDATE_OPTIONS,
  valueAt,
  warnOfUnknownOptions,
} from '@querent/core/internal'
import { useCallback, useInsertionEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { liveSnapshot, type Scope } from '../provider/scope'
import { warnIfTextIsLost } from './lost-text'

/** Options of the state hooks. The write options are defaults for their setter. */
export interface HookOptions extends UpdateOptions {
  /** Give the value as last written to the URL, after any debounce: the one to fetch with. */
  settled?: boolean
}

/** What one hook is bound to: a definition, or one field or path of it. */
export interface Target {
  readonly scope: Scope
  readonly definition: QueryDefinition<unknown>
  readonly path?: string
  readonly options?: HookOptions & { select?(state: unknown): unknown }
  /** Keeps more of the last value than equality can. `isDerived` says that a selector made it. */
  stabilize?(previous: Selection, next: Selection, isDerived: boolean): unknown
}

/** A value that a hook has given out, and what it was taken from. */
export interface Selection {
  readonly reading: Reading
  value: unknown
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
  const { scope, definition, path, stabilize, options: { select, settled } = {} } = target
  const { ledger, read, readSettled, inspect } = internalsOf(scope.store)
  const plan = planOf(definition)

  const [committed] = useState(
    (): Committed => ({
      target,
      set: (update, options) => Promise.resolve(write(committed, update, options)),
    }),
  )

  const source = useMemo(() => {
    if (path !== undefined) assertPath(plan, path)
    const topics = topicsOf(plan, path)
    let latest: Selection | undefined
    const valueIn = (snapshot: Snapshot): unknown => {
      const reading = (settled ? readSettled : read)(plan, snapshot)
      if (reading.state !== latest?.reading.state) {
        const part = valueAt(reading, path)
        const previous = latest ?? committed.selection
        latest = { reading, value: select ? select(part) : part }
        if (previous && equal(previous.value, latest.value)) latest.value = previous.value
        else if (previous && stabilize) latest.value = stabilize(previous, latest, Boolean(select))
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
  }, [scope, plan, path, select, settled, stabilize, read, readSettled, committed])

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

/** Writes for a hook, unless the page that it rendered on has been left. */
export function writeFromPage(
  { store, path }: Scope,
  ...write: Parameters<StoreInternals['write']>
): WriteResult | Promise<WriteResult> {
  const internals = internalsOf(store)
  internals.ledger.sync()
  if (splitUrl(internals.ledger.url).path !== path) return conclude(internals, 'cancelled', 'left')
  return internals.write(...write)
}

function write(
  { target: { scope, definition, path, options }, hiddenIn }: Committed,
  update: unknown,
  call?: WriteOptions,
): WriteResult | Promise<WriteResult> {
  if (process.env.NODE_ENV !== 'production') {
    const known = [...UPDATE_OPTIONS, 'settled', 'select', 'arrayFormat', 'keepDefault']
    warnOfUnknownOptions(options, known, 'a hook')
    warnIfTextIsLost()
  }
  return writeFromPage(hiddenIn ?? scope, patching(definition, update, path), call, options)
}
