import type {
  InferState,
  QueryDefinition,
  QueryIssue,
  Update,
  UpdateOptions,
  WriteOptions,
  WriteResult,
} from '@querent/core'
import { internalsOf, openTransaction, share } from '@querent/core/internal'
import { useInsertionEffect, useMemo, useRef, useState } from 'react'
import { liveSnapshot, type Scope, useScope } from '../provider/scope'
import { definitionOf } from './definition-of'
import { useBinding, writeFromPage } from './use-binding'
import { useLatest, useShown } from './use-latest'

/** What {@link useQueryDraft} gives. Its functions keep one identity. */
export interface QueryDraft<State> {
  /** The URL's state with the edits laid over it. It may be invalid. */
  readonly draft: State
  /** What would make `apply` invalid. */
  readonly issues: readonly QueryIssue[]
  /** The draft differs from the URL's state. */
  readonly isDirty: boolean
  /** Edits the draft, and leaves the URL alone. */
  set(update: Update<State>): void
  /** Writes the edited fields as one transaction. If that is refused, the edits are kept. */
  apply(options?: WriteOptions): Promise<WriteResult>
  /** Forgets the edits. */
  discard(): void
}

type Preview = Pick<QueryDraft<unknown>, 'draft' | 'issues' | 'isDirty'>
type Actions = Omit<QueryDraft<unknown>, keyof Preview>

/** A patch, and the URL keys it was meant for: an inline schema has no identity to go by. */
interface Edits {
  readonly keys: string
  readonly patch: object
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
  const scope = useScope()
  const definition = definitionOf(scope, source)
  const [state] = useBinding({ scope, definition })
  const [edits, setEdits] = useState<Edits>()
  const latest = useLatest({ scope, definition, options })
  const page = useShown(scope)

  const [actions] = useState((): Actions => {
    // Ahead of the rendered edits, so that `apply` sees a `set` of the same event.
    let newest: Edits | undefined
    const change = (next?: Edits): void => {
      newest = next
      setEdits(next)
    }
    return {
      set(update) {
        const { scope, definition } = latest.current
        const patch = patchFor(definition, newest)
        const more =
          typeof update === 'function' ? update(preview(scope, definition, patch).draft) : update
        change({ keys: keysOf(definition), patch: { ...patch, ...more } })
      },
      async apply(call) {
        const { definition, options } = latest.current
        const applied = newest
        const patch = patchFor(definition, applied)
        const result = writeFromPage(
          page.current,
          (tx) => patch && tx.set(definition, patch),
          call,
          options,
        )
        const isAccepted = !('status' in result) || result.status === 'unchanged'
        if (isAccepted && newest === applied) change()
        return result
      },
      discard: () => change(),
    }
  })

  const patch = patchFor(definition, edits)
  const committed = useRef<Preview>(undefined)
  const shown = useMemo(
    () =>
      share(
        committed.current,
        patch ? preview(scope, definition, patch) : { draft: state, issues: [], isDirty: false },
      ),
    [scope, definition, patch, state],
  )
  useInsertionEffect(() => {
    committed.current = shown
  })
  return useMemo(() => ({ ...shown, ...actions }), [shown, actions])
}

function preview(scope: Scope, definition: QueryDefinition<unknown>, patch: object = {}): Preview {
  const [tx, finish] = openTransaction(liveSnapshot(scope), internalsOf(scope.store).read)
  tx.set(definition, patch)
  const { issues, changed } = finish()
  return { draft: tx.get(definition), issues, isDirty: changed.length + issues.length > 0 }
}

function patchFor(definition: QueryDefinition<unknown>, edits?: Edits): object | undefined {
  return edits?.keys === keysOf(definition) ? edits.patch : undefined
}

function keysOf({ fields }: QueryDefinition<unknown>): string {
  return fields.map(({ key }) => key).join('&')
}
