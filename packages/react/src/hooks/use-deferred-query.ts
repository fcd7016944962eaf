import type { QueryDefinition } from '@querent/core'
import { isSameData } from '@querent/core/internal'
import { useDeferredValue } from 'react'
import { useScope } from '../provider/scope'
import { type Target, useBinding } from './use-binding'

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
  const { select } = target.options ?? {}
  const [settled] = useBinding({ ...target, options: { select, settled: true } })
  // A boolean, so that results render for the first keystroke and not for each.
  const differs = (live: unknown): boolean => !isSameData(select ? select(live) : live, settled)
  const [isWaiting] = useBinding({ ...target, options: { select: differs } })
  const deferred = useDeferredValue(settled)
  return [deferred, isWaiting === true || !Object.is(deferred, settled)]
}
