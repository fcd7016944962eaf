import type { Transaction } from '@querent/core'
import {
  ANY_CHANGE,
  formatPairs,
  internalsOf,
  type Snapshot,
  transacting,
} from '@querent/core/internal'
import { useCallback, useEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import { writeFromPage } from '../hooks/use-binding'
import { useLatest } from '../hooks/use-latest'
import { liveSnapshot, type Scope, useScope } from '../provider/scope'
import type { Writer } from './queues'

/** How many times nuqs's setters have named each URL key. */
export type WriteCounts = Map<string, number>

/** What nuqs asks of an adapter, for one of its hooks. */
export interface Adapter extends Writer {
  readonly searchParams: URLSearchParams
  readonly pathname: string
}

/** Gives one of nuqs's hooks the store's text for `keys`, and a way to write to the store. */
export function useAdapter(keys: readonly string[], counts: WriteCounts): Adapter {
  const scope = useScope()
  const { ledger } = internalsOf(scope.store)
  const subscribe = useCallback(
    (onChange: () => void) => ledger.watch([ANY_CHANGE], onChange),
    [ledger],
  )
  const searchAt = ({ pairs }: Snapshot): string =>
    formatPairs(pairs.filter(({ key }) => keys.includes(key)))
  const search = useSyncExternalStore(
    subscribe,
    () => searchAt(liveSnapshot(scope)),
    () => searchAt(scope.server.snapshot),
  )
  const countWrites = (): number => keys.reduce((sum, key) => sum + (counts.get(key) ?? 0), 0)
  const writes = useSyncExternalStore(subscribe, countWrites, countWrites)

  return {
    ...useWriter(counts),
    searchParams: useMemo(() => new URLSearchParams(`?${search}`), [search]),
    // nuqs shows a value before it is written, and looks at the params again only when they or the
    // pathname change. A write that is refused or undone changes neither, so each one is counted in.
    pathname: `${scope.path}#${writes}`,
  }
}

/** Its functions never change, and so neither do nuqs's setters. */
function useWriter(counts: WriteCounts): Writer {
  const latest = useLatest(useScope())
  // A router may keep a page mounted and hidden under the next one's URL, which is not its to write.
  const hiddenIn = useRef<Scope>(undefined)
  useEffect(() => {
    hiddenIn.current = undefined
    return () => {
      hiddenIn.current = latest.current
    }
  }, [latest])

  return useMemo(
    () => ({
      isQuerent: true,
      getSearchParamsSnapshot: () => new URLSearchParams(`?${latest.current.store.search}`),
      async updateUrl(search, options, { keys = [], ...timing } = {}) {
        for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1)
        const call = { debounce: 0, ...options, ...timing }
        const scope = hiddenIn.current ?? latest.current
        await writeFromPage(
          scope,
          transacting((tx) => replaceParams(tx, search)),
          call,
          undefined,
          keys,
        )
      },
    }),
    [latest, counts],
  )
}

/** Keys whose text stays the same keep their bytes and their place. */
function replaceParams(tx: Transaction, search: URLSearchParams): void {
  tx.edit((params) => {
    for (const key of new Set(params.keys())) params.delete(key)
    for (const [key, text] of search) params.append(key, text)
  })
}
