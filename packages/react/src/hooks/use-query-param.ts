import type { Path, PathValue, QueryDefinition, WriteOptions, WriteResult } from '@querent/core'
import { useScope } from '../provider/scope'
import { type HookOptions, useBinding } from './use-binding'

/** Sets one value. `undefined` resets it, and so does `null` unless it is nullable. */
export type SetQueryParam<Value> = (
  update: Value | null | undefined | ((value: Value) => Value | null | undefined),
  options?: WriteOptions,
) => Promise<WriteResult>

/** One field of a definition, or a path such as `'price.min'`, used like `useState`. */
export function useQueryParam<State, At extends Path<State>>(
  definition: QueryDefinition<State>,
  path: At,
  options?: HookOptions,
): [value: PathValue<State, At>, setValue: SetQueryParam<PathValue<State, At>>]
export function useQueryParam(
  definition: QueryDefinition<unknown>,
  path: string,
  options?: HookOptions,
): unknown {
  return useBinding({ scope: useScope(), definition, path, options })
}
