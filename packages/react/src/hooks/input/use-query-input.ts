import type { Path, PathValue, QueryDefinition, QueryIssue } from '@querent/core'
import { planOf } from '@querent/core/internal'
import { useEffect, useId, useMemo, useState } from 'react'
import { useScope } from '../../provider/scope'
import { useBinding } from '../use-binding'
import { useLatest } from '../use-latest'
import type { DraftPort, QueryDraft } from '../use-query-draft'
import { controlOf, isConfirmation, keepsFocus, MARK, type Report, reportOf } from './control'
import { draftDestination, valueIn } from './draft-destination'
import { basisOf, createEditor, type Destination, type Editor, type Typed } from './editor'
import { type Leaf, leafOf } from './leaf'
import { type Choice, dependsOnType, toEntry, toProps } from './translate'
import type { ChoiceOf, CommonProps, InputOptions, QueryControl } from './types'
import { isOnOneBranch, urlDestination } from './url-destination'
import { useControl } from './use-control'

type Handlers = Omit<CommonProps, 'name' | 'aria-invalid'>

interface Bound {
  readonly destination: Destination
  readonly choice: Choice
}

/** Binds a form control to a field or a path. It shows what was typed, and writes what is valid. */
export function useQueryInput<
  State,
  At extends Path<State>,
  Choice extends ChoiceOf<PathValue<State, At>> = never,
>(
  definition: QueryDefinition<State>,
  path: At,
  options?: InputOptions<NoInfer<State>, Choice>,
): QueryControl<PathValue<State, At>, NoInfer<Choice>>
export function useQueryInput(
  definition: QueryDefinition<unknown>,
  path: string,
  options: InputOptions = {},
): unknown {
  const { draft } = options
  const scope = useScope()
  const [live] = useBinding({ scope, definition, path })
  const leaf = useMemo(() => leafOf(planOf(definition), path), [definition, path])
  const value = draft ? valueIn(draft.draft, leaf) : live

  const port = draft?.['~controls'] as DraftPort | undefined
  const choice = 'value' in options ? { value: options.value } : undefined
  const bound = useLatest<Bound>({
    choice,
    destination: port
      ? draftDestination(port, leaf)
      : urlDestination({ scope, definition, path, leaf, options }),
  })

  const [held, setHeld] = useState<Typed>()
  const [editor] = useState(() => createEditor(() => bound.current.destination, setHeld))
  const [{ take, handlers }] = useState(() => createHandlers(editor, bound))
  const basis = basisOf(leaf, value)
  useEffect(editor.connect, [editor, basis, port])

  // Whether refused text outlasts a navigation is decided when that commits, before it is painted.
  const typed = held?.basis === basis || (held?.issue && scope.ahead?.()) ? held : undefined
  const id = useId()
  const { type, resets } = useControl({
    id,
    name: leaf.key,
    needsType: dependsOnType(leaf, value),
    typed,
    onEarlyEdit: take,
    onReset: editor.forget,
  })
  const shown = toProps(leaf, choice, value, type)
  if (typed?.text !== undefined && !('checked' in shown)) shown.value = typed.text
  const issue = typed?.issue ?? issueIn(draft, leaf)

  return useMemo(
    () => ({
      props: { ...handlers, ...shown, name: leaf.key, [MARK]: id, 'aria-invalid': Boolean(issue) },
      issue,
    }),
    [handlers, JSON.stringify(shown), leaf.key, id, issue, resets],
  )
}

function createHandlers(
  editor: Editor,
  bound: { readonly current: Bound },
): { take(report: Report): void; handlers: Handlers } {
  function take(report: Report): void {
    const { destination, choice } = bound.current
    editor.enter(toEntry(destination.leaf, choice, report, destination.read()))
  }

  // Between empty and unreadable, such as `-`, the value stays '' and React sends no `onChange`.
  function catchUp(event: unknown): void {
    const control = controlOf(event)
    const wasUnreadable = editor.typed?.text === '' && editor.typed.entry.issue !== undefined
    if (control?.validity && control.validity.badInput !== wasUnreadable) take(reportOf(control))
  }

  return {
    take,
    handlers: {
      onChange(change) {
        const control = controlOf(change)
        take(control ? reportOf(control) : { value: change })
      },
      onInput: catchUp,
      onBlur(event) {
        catchUp(event)
        bound.current.destination.send()
        if (!editor.typed?.issue && !keepsFocus(controlOf(event))) editor.forget()
      },
      onKeyDown(event) {
        if (!isConfirmation(event)) return
        catchUp(event)
        bound.current.destination.send()
      },
    },
  }
}

/** An issue with no path is about the whole draft, and belongs to no one control. */
function issueIn(draft: QueryDraft<unknown> | undefined, { names }: Leaf): QueryIssue | undefined {
  return draft?.issues.find(({ path }) => path.length && isOnOneBranch(path, names))
}
