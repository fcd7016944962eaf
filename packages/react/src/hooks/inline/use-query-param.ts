import type { FieldOptions, InferValue, Path, PathValue, QueryDefinition } from '@querent/core'
import { defineInline } from '@querent/core/internal'
import { useMemo } from 'react'
import { type HookOptions, useBinding } from '../use-binding'
import type { SetQueryParam } from '../use-query-param'
import { useTarget } from './compile'

/** Options for a param that belongs to no definition. */
export interface ParamOptions
  extends HookOptions,
    Pick<FieldOptions, 'arrayFormat' | 'keepDefault'> {}

/**
 * A last parameter that takes an overload out of the running once `Misfit` has been inferred.
 * TypeScript lists only those that are left, so a misspelt path gets an error of one line.
 */
type Unless<Misfit> = [Misfit] extends [never] ? [] : [never, never]

/**
 * One value in the URL, used like `useState`: a field or path of a definition, or a key of its own with a
 * zod schema, a codec or a plain default. With none of those it is `string | undefined`.
 *
 * @example
 * const [page, setPage] = useQueryParam(filters, 'page')
 * const [min, setMin] = useQueryParam(filters, 'price.min')
 * const [open, setOpen] = useQueryParam('open', false)
 * const [zoom, setZoom] = useQueryParam('zoom', z.int().min(1).max(20).default(10))
 */
export function useQueryParam<
  Source extends object | string | number | boolean | bigint | undefined = undefined,
  Misfit = never,
>(
  key: string | { readonly '~plan': unknown; readonly defaults: Misfit },
  schemaOrDefault?: Source,
  options?: ParamOptions,
  ...none: Unless<Misfit>
): [value: InferValue<Source>, setValue: SetQueryParam<InferValue<Source>>]
/** One field of a definition, in code that is generic over the field's name. */
export function useQueryParam<
  State,
  Field extends keyof State & string,
  Literal extends string = never,
>(
  definition: QueryDefinition<State>,
  field: Field | `${Literal}${string}`,
  options?: HookOptions,
  ...none: Unless<Literal>
): [value: State[Field], setValue: SetQueryParam<State[Field]>]
/** One field or path of a definition, used like `useState`. */
export function useQueryParam<State, At extends Path<State>>(
  definition: QueryDefinition<State>,
  path: At,
  options?: HookOptions,
): [value: PathValue<State, At>, setValue: SetQueryParam<PathValue<State, At>>]
export function useQueryParam(
  keyOrDefinition: string | object,
  source?: unknown,
  options?: ParamOptions,
  ..._none: unknown[]
): unknown {
  const { arrayFormat, keepDefault } = options ?? {}
  const path = (typeof keyOrDefinition === 'string' ? keyOrDefinition : source) as string
  const definition = useMemo(
    () =>
      typeof keyOrDefinition === 'string'
        ? defineInline({ [path]: source }, { fields: { [path]: { arrayFormat, keepDefault } } })
        : keyOrDefinition,
    [keyOrDefinition, path, source, arrayFormat, keepDefault],
  )
  return useBinding(useTarget(definition, options, path))
}
