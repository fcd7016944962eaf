import type { InferState } from '@querent/core'
import type { Target } from '../use-binding'
import { useDeferred } from '../use-deferred-query'
import { useTarget } from './compile'

/**
 * The state to fetch and render results with: settled, and deferred as by `useDeferredValue`.
 * A child that suspends keeps its old content, and a `<ViewTransition>` animates.
 *
 * @example
 * const [state, isStale] = useDeferredQuery(filters)
 * return <div aria-busy={isStale}><Results filters={state} /></div>
 */
export function useDeferredQuery<Source extends object, Selected = InferState<Source>>(
  source: Source,
  options?: { select?: (state: InferState<Source>) => Selected },
): [state: NoInfer<Selected>, isStale: boolean]
export function useDeferredQuery(source: object, options?: Target['options']): unknown {
  return useDeferred(useTarget(source, options))
}
