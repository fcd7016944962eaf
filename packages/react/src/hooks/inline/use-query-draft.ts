import type { InferState, UpdateOptions } from '@querent/core'
import { type QueryDraft, useDraft } from '../use-query-draft'
import { useTarget } from './compile'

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
