import type { QueryDefinition, QueryIssue } from '@querent/core'
import { ANY_CHANGE, internalsOf, planOf, share } from '@querent/core/internal'
import { useCallback, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import { liveSnapshot, useScope } from '../provider/scope'

/** What {@link useQueryStatus} gives. */
export interface QueryStatus {
  /** What was wrong with the link, for the fields that fell back. */
  readonly issues: readonly QueryIssue[]
  /** A write to this definition has not reached the URL, or the router is loading data for one. */
  readonly isPending: boolean
  /** The values come from the real URL. `false` in HTML that was rendered without the query. */
  readonly isReady: boolean
}

/** The status of a definition. It is a hook of its own, so that value readers do not render for it. */
export function useQueryStatus<State>(definition: QueryDefinition<State>): QueryStatus {
  const scope = useScope()
  const plan = planOf(definition)
  const { ledger, history, read, inspect } = internalsOf(scope.store)
  const committed = useRef<{ plan: typeof plan; status?: QueryStatus }>({ plan })

  const [get, getOnServer] = useMemo(() => {
    let latest: QueryStatus | undefined
    const stable = (status: QueryStatus): QueryStatus => {
      latest = share(latest ?? committed.current.status, status)
      return latest
    }
    const isWriting = (): boolean =>
      ledger.pending.some(({ keys }) => [...keys].some((key) => plan.route(key)))
    const { snapshot, isReady } = scope.server
    return [
      () =>
        stable({
          issues: read(plan, liveSnapshot(scope)).issues,
          isPending: Boolean(history.isLoading) || isWriting(),
          isReady: true,
        }),
      () => stable({ issues: read(plan, snapshot).issues, isPending: false, isReady }),
    ]
  }, [scope, plan, ledger, history, read])

  const subscribe = useCallback(
    (onChange: () => void) => {
      inspect(committed.current.plan)
      return ledger.watch([ANY_CHANGE], () => {
        inspect(committed.current.plan)
        onChange()
      })
    },
    [ledger, inspect],
  )

  const status = useSyncExternalStore(subscribe, get, getOnServer)
  useInsertionEffect(() => {
    committed.current = { plan, status }
  })
  return status
}
