import type {
  QueryDefinition,
  QueryIssue,
  Update,
  UpdateOptions,
  WriteOptions,
  WriteResult,
} from '@querent/core'
import { asGiven, internalsOf, openTransaction, share, transacting } from '@querent/core/internal'
import { useInsertionEffect, useMemo, useRef, useState } from 'react'
import { liveSnapshot, type Scope, useScope } from '../provider/scope'
import { type Target, useBinding, writeFromPage } from './use-binding'
import { useLatest, useShown } from './use-latest'

/** What {@link useQueryDraft} gives. Its functions keep one identity. */
export interface QueryDraft<State> {
  /** Private to Querent. */
  readonly '~controls'?: unknown
  /** The URL's state with the edits laid over it, as they were given. It may be invalid. */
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

/** A place in the state, from a field down. The empty one is all of it. */
type Place = readonly string[]

/** A control that shows text of its own in place of the draft's value. */
interface Control {
  /** Why the draft does not have that text. */
  readonly issue?: QueryIssue
  onSet(place: Place): void
}

/** What the controls of `useQueryInput` need from a draft. */
export interface DraftPort {
  /** The draft, with the edits of this event too. */
  read(): unknown
  /** Lays a patch over the draft, and tells the controls that `places` were set. */
  edit(patch: object, places: readonly Place[]): void
  /** Counts a control in, until the returned function is called. */
  join(control: Control): () => void
}

type Preview = Pick<QueryDraft<unknown>, 'draft' | 'issues' | 'isDirty'>
type Actions = Omit<QueryDraft<unknown>, keyof Preview>

/** A patch, and the URL keys it was meant for: an inline schema has no identity to go by. */
interface Edits {
  readonly keys: string
  readonly patch: object
}

/** Edits that reach the URL only on `apply`. Fields that were not edited follow the URL meanwhile. */
export function useQueryDraft<State>(
  definition: QueryDefinition<State>,
  options?: UpdateOptions,
): QueryDraft<State>
export function useQueryDraft(
  definition: QueryDefinition<unknown>,
  options?: UpdateOptions,
): QueryDraft<unknown> {
  return useDraft({ scope: useScope(), definition, options })
}

/** {@link useQueryDraft} for any target. */
export function useDraft(target: Target): QueryDraft<unknown> {
  const { scope, definition } = target
  const [state] = useBinding({ ...target, options: undefined })
  const [edits, setEdits] = useState<Edits>()
  const [unread, setUnread] = useState<readonly QueryIssue[]>([])
  const latest = useLatest(target)
  const page = useShown(scope)
  const [actions] = useState(() => createActions(latest, page, setEdits, setUnread))

  const patch = patchFor(definition, edits)
  const committed = useRef<Preview>(undefined)
  const shown = useMemo(() => {
    const { draft, issues, isDirty } = patch
      ? preview(scope, definition, patch)
      : { draft: state, issues: [], isDirty: false }
    return share(committed.current, {
      draft,
      issues: [...unread, ...issues],
      isDirty: isDirty || unread.length > 0,
    })
  }, [scope, definition, patch, state, unread])
  useInsertionEffect(() => {
    committed.current = shown
  })
  return useMemo(() => ({ ...shown, ...actions }), [shown, actions])
}

function createActions(
  latest: { readonly current: Target },
  page: { readonly current: Scope },
  renderEdits: (edits?: Edits) => void,
  renderUnread: (issues: readonly QueryIssue[]) => void,
): Actions {
  // Ahead of the rendered edits, so that `apply` sees a `set` of the same event.
  let newest: Edits | undefined
  const controls = new Set<Control>()
  const unread = (): QueryIssue[] => [...controls].flatMap(({ issue }) => issue ?? [])
  const newestPatch = (): object | undefined => patchFor(latest.current.definition, newest)

  function change(next: Edits | undefined, places: readonly Place[]): void {
    newest = next
    renderEdits(next)
    for (const control of [...controls]) for (const place of places) control.onSet(place)
  }

  const discard = (): void => change(undefined, [[]])

  const port: DraftPort = {
    read: () => preview(latest.current.scope, latest.current.definition, newestPatch()).draft,
    edit(patch, places) {
      const keys = keysOf(latest.current.definition)
      change({ keys, patch: { ...newestPatch(), ...patch } }, places)
    },
    join(control) {
      controls.add(control)
      if (control.issue) renderUnread(unread())
      return () => {
        controls.delete(control)
        if (control.issue) renderUnread(unread())
      }
    },
  }

  return {
    '~controls': port,
    set(update) {
      const patch = { ...(typeof update === 'function' ? update(port.read()) : update) }
      port.edit(
        patch,
        Object.keys(patch).map((name) => [name]),
      )
    },
    async apply(call) {
      const { scope, definition, options } = latest.current
      const issues = unread()
      if (issues.length) return { status: 'invalid', search: scope.store.search, issues }
      const applied = newest
      const patch = newestPatch()
      const result = writeFromPage(
        page.current,
        transacting((tx) => patch && tx.set(definition, patch)),
        call,
        options,
      )
      const isAccepted = !('status' in result) || result.status === 'unchanged'
      if (isAccepted && newest === applied) discard()
      return result
    },
    discard,
  }
}

function preview(scope: Scope, definition: QueryDefinition<unknown>, patch: object = {}): Preview {
  const [tx, finish] = openTransaction(liveSnapshot(scope), internalsOf(scope.store).read)
  tx.set(definition, patch)
  const { issues, changed } = finish()
  const draft = asGiven(tx.get(definition), patch)
  return { draft, issues, isDirty: changed.length + issues.length > 0 }
}

function patchFor(definition: QueryDefinition<unknown>, edits?: Edits): object | undefined {
  return edits?.keys === keysOf(definition) ? edits.patch : undefined
}

function keysOf({ fields }: QueryDefinition<unknown>): string {
  return fields.map(({ key }) => key).join('&')
}
