import type { QueryDefinition } from '@querent/core'
import { internalsOf, isSameData, planOf } from '@querent/core/internal'
import { useDeferredValue, useEffect, useState } from 'react'
import { liveSnapshot, type Scope, useScope } from '../provider/scope'
import { type Target, useBinding } from './use-binding'
import { useLatest } from './use-latest'

/** The state to fetch and render results with: settled, and deferred as by `useDeferredValue`. */
export function useDeferredQuery<State, Selected = State>(
  definition: QueryDefinition<State>,
  options?: { select?: (state: State) => Selected },
): [state: NoInfer<Selected>, isStale: boolean]
export function useDeferredQuery(
  definition: QueryDefinition<unknown>,
  options?: Target['options'],
): [unknown, boolean] {
  return useDeferred({ scope: useScope(), definition, options })
}

/** {@link useDeferredQuery} for any target. */
export function useDeferred(target: Target): [state: unknown, isStale: boolean] {
  const { scope, definition, options: { select } = {} } = target
  const [settled] = useBinding({ ...target, options: { select, settled: true } })
  const settledState = (): unknown =>
    internalsOf(scope.store).readSettled(planOf(definition), liveSnapshot(scope, true)).state()
  // A boolean, so that results render for the first keystroke and not for each. The states are
  // compared too, since a selector may give a new function each time.
  const differs = (live: unknown): boolean =>
    !isSameData(select ? select(live) : live, settled) && !isSameData(live, settledState())
  const [isWaiting] = useBinding({ ...target, options: { select: differs } })
  const deferred = useDeferredValue(useAfterArrival(scope, settled))
  return [deferred, isWaiting === true || !Object.is(deferred, settled)]
}

/**
 * Keeps the old value while a router renders a move on this page. React defers nothing in that
 * transition, so results that suspend would hold back the whole page, its controls included.
 */
function useAfterArrival({ path, ahead }: Scope, value: unknown): unknown {
  const { current: last } = useLatest({ path, value })
  const [, render] = useState<object>()
  const kept = ahead?.() && last.path === path ? last.value : value
  useEffect(() => {
    if (!Object.is(kept, value)) render({})
  })
  return kept
}
