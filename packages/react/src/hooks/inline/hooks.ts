// The hooks of the main entry: each compiles its source, and then is the hook of the mini entry.
import type { InferState, Path, PathValue, PresetOptions, UpdateOptions } from '@querent/core'
import type { ChoiceOf, InputOptions, QueryControl } from '../input/types'
import { useQueryInput as useInput } from '../input/use-query-input'
import { type HookOptions, type Target, useBinding } from '../use-binding'
import { useDeferred } from '../use-deferred-query'
import { type QueryDraft, useDraft } from '../use-query-draft'
import { type HrefOptions, type RouteHref, useQueryHref as useHref } from '../use-query-href'
import { type QueryPresets, useQueryPresets as usePresets } from '../use-query-presets'
import type { SetQueryState } from '../use-query-state'
import { type QueryStatus, useQueryStatus as useStatus } from '../use-query-status'
import { useDefinition, useTarget } from './compile'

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

/**
 * Edits that reach the URL only on `apply`. Fields that were not edited follow the URL meanwhile.
 *
 * @example
 * const { draft, set, apply, isDirty } = useQueryDraft(filters)
 * <input value={draft.q} onChange={(event) => set({ q: event.target.value })} />
 * <button disabled={!isDirty} onClick={() => apply()}>Apply</button>
 */
export function useQueryDraft<Source extends object>(
  source: Source,
  options?: UpdateOptions,
): QueryDraft<InferState<Source>>
export function useQueryDraft(source: object, options?: UpdateOptions): QueryDraft<unknown> {
  return useDraft(useTarget(source, options))
}

/**
 * Builds links from the current URL. Each leads where the setter would, `resetOn` included, so an
 * invalid patch changes nothing. The component renders again when the URL changes.
 *
 * @example
 * const href = useQueryHref(filters)
 * return <a href={href({ page: 2 })}>2</a>
 */
export function useQueryHref<Source extends object>(
  source: Source,
  options?: HrefOptions,
): RouteHref<InferState<Source>>
export function useQueryHref(source: object, options?: HrefOptions): RouteHref<unknown> {
  return useHref(useDefinition(source), options)
}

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

/**
 * The status of a definition. It is a hook of its own, so that value readers do not render for it.
 *
 * @example
 * const { isPending, issues } = useQueryStatus(filters)
 */
export function useQueryStatus(source: object): QueryStatus {
  return useStatus(useDefinition(source))
}
