import {
  defineQuery,
  type FieldOptions,
  type InferValue,
  type QueryDefinition,
  type WriteOptions,
  type WriteResult,
} from '@querent/core'
import { planOf, unknownField } from '@querent/core/internal'
import { useMemo } from 'react'
import { useScope } from '../provider/scope'
import { type HookOptions, useBinding } from './use-binding'

/** Sets one value. `undefined` resets it, and so does `null` unless it is nullable. */
export type SetQueryParam<Value> = (
  update: Value | null | undefined | ((value: Value) => Value | null | undefined),
  options?: WriteOptions,
) => Promise<WriteResult>

/** Options for a param that belongs to no definition. */
export interface ParamOptions
  extends HookOptions,
    Pick<FieldOptions, 'arrayFormat' | 'keepDefault'> {}

/**
 * One value in the URL, used like `useState`: a field of a definition, or a key of its own with a
 * zod schema, a codec or a plain default. With none of those it is `string | undefined`.
 *
 * @example
 * const [page, setPage] = useQueryParam(filters, 'page')
 * const [open, setOpen] = useQueryParam('open', false)
 * const [zoom, setZoom] = useQueryParam('zoom', z.int().min(1).max(20).default(10))
 */
export function useQueryParam<State, Field extends keyof State & string>(
  definition: QueryDefinition<State>,
  field: Field,
  options?: HookOptions,
): [value: State[Field], setValue: SetQueryParam<State[Field]>]
export function useQueryParam<
  Source extends object | string | number | boolean | bigint | undefined = undefined,
>(
  key: string,
  schemaOrDefault?: Source,
  options?: ParamOptions,
): [value: InferValue<Source>, setValue: SetQueryParam<InferValue<Source>>]
export function useQueryParam(
  keyOrDefinition: string | QueryDefinition<unknown>,
  source?: unknown,
  options?: ParamOptions,
): unknown {
  const { arrayFormat, keepDefault } = options ?? {}
  const field = (typeof keyOrDefinition === 'string' ? keyOrDefinition : source) as string
  const definition = useMemo(
    () =>
      typeof keyOrDefinition === 'string'
        ? defineQuery({ [field]: source }, { fields: { [field]: { arrayFormat, keepDefault } } })
        : keyOrDefinition,
    [keyOrDefinition, field, source, arrayFormat, keepDefault],
  ) as QueryDefinition<unknown>
  if (!planOf(definition).fields.has(field)) throw unknownField(field)
  return useBinding({ scope: useScope(), definition, field, options })
}
