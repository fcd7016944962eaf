import type { InferState, PresetOptions } from '@querent/core'
import { type QueryPresets, useQueryPresets as usePresets } from '../use-query-presets'
import { useDefinition } from './compile'

/**
 * Named states of a definition. With no `storage` they last as long as the component.
 *
 * @example
 * const { list, save, apply } = useQueryPresets(filters, { storage: () => localStorage, key: 'products' })
 * return list.map((name) => <button key={name} onClick={() => apply(name)}>{name}</button>)
 */
export function useQueryPresets<Source extends object>(
  source: Source,
  options?: PresetOptions,
): QueryPresets<InferState<Source>>
export function useQueryPresets(source: object, options?: PresetOptions): QueryPresets<unknown> {
  return usePresets(useDefinition(source), options)
}
