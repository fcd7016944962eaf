import type { InferState, Update, WriteOptions, WriteResult } from '@querent/core'
import { useScope } from '../provider/scope'
import { definitionOf } from './definition-of'
import { type HookOptions, useBinding } from './use-binding'

/** Changes the fields that a patch names. It keeps one identity, and its promise never rejects. */
export type SetQueryState<State> = (
  update: Update<State>,
  options?: WriteOptions,
) => Promise<WriteResult>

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
  const scope = useScope()
  return useBinding({ scope, definition: definitionOf(scope, source), options })
}
