import type { QueryDefinition, Update, WriteOptions, WriteResult } from '@querent/core'
import { useScope } from '../provider/scope'
import { type HookOptions, useBinding } from './use-binding'

/** Changes the fields that a patch names. It keeps one identity, and its promise never rejects. */
export type SetQueryState<State> = (
  update: Update<State>,
  options?: WriteOptions,
) => Promise<WriteResult>

/** The state of a definition, or the part that `select` gives, and a setter that takes a patch. */
export function useQueryState<State, Selected = State>(
  definition: QueryDefinition<State>,
  options?: HookOptions & { select?: (state: State) => Selected },
): [state: NoInfer<Selected>, setState: SetQueryState<State>]
export function useQueryState(
  definition: QueryDefinition<unknown>,
  options?: HookOptions,
): unknown {
  return useBinding({ scope: useScope(), definition, options })
}
