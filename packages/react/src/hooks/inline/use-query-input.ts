import type { InferState, Path, PathValue } from '@querent/core'
import type { ChoiceOf, InputOptions, QueryControl } from '../input/types'
import { useQueryInput as useInput } from '../input/use-query-input'
import { useDefinition } from './compile'

/**
 * Binds a form control to a field or a path. The control shows what was typed, the state takes it
 * whenever it is valid, and `issue` says why while it is not.
 *
 * @example
 * const max = useQueryInput(filters, 'price.max')
 * return <><input type="number" {...max.props} /> {max.issue?.reason}</>
 */
export function useQueryInput<
  Source extends object,
  At extends Path<InferState<Source>>,
  Choice extends ChoiceOf<PathValue<InferState<Source>, At>> = never,
>(
  source: Source,
  path: At,
  options?: InputOptions<NoInfer<InferState<Source>>, Choice>,
): QueryControl<PathValue<InferState<Source>, At>, NoInfer<Choice>>
export function useQueryInput(source: object, path: string, options?: object): unknown {
  return useInput(useDefinition(source), path as never, options)
}
