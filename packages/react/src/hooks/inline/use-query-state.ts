import type { InferState } from '@querent/core'
import { type HookOptions, useBinding } from '../use-binding'
import type { SetQueryState } from '../use-query-state'
import { useTarget } from './compile'

/**
 * The state of a definition, or of a bare schema, and a setter that takes a patch.
 *
 * @example
 * const [state, setState] = useQueryState(filters)
 * setState({ tags: ['sale'] })
 *
 * // Renders only when the number of tags changes.
 * const [count] = useQueryState(filters, { select: (state) => state.tags.length })
 */
export function useQueryState<Source extends object, Selected = InferState<Source>>(
  source: Source,
  options?: HookOptions & { select?: (state: InferState<Source>) => Selected },
): [state: NoInfer<Selected>, setState: SetQueryState<InferState<Source>>]
export function useQueryState(source: object, options?: HookOptions): unknown {
  return useBinding(useTarget(source, options))
}
