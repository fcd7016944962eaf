import { useEffect, useLayoutEffect, useRef, useState } from 'react'
import { type Control, earlyEditOf, findControl, type Report } from './control'
import type { Typed } from './editor'

const TYPES_WITH_OWN_PROPS = /^(?:date|datetime-local|select-one)$/

interface ControlOptions {
  readonly id: string
  readonly name: string
  /** The props depend on the element's type, as they do for an instant and for a boolean. */
  readonly needsType: boolean
  readonly typed: Typed | undefined
  /** The user changed the control before React had hydrated it. */
  onEarlyEdit(report: Report): void
  /** The control's form was reset. */
  onReset(): void
}

/** What a hook needs to know of its element, and no event tells. */
interface ControlFacts {
  /** The element's `type`, once it has mattered. */
  readonly type?: string
  /** Counts form resets. Each needs a render, which puts the state back into the element. */
  readonly resets: number
}

/** Looks after the element itself: what happened to it behind React's back. */
export function useControl(options: ControlOptions): ControlFacts {
  const { id, name, needsType, typed, onEarlyEdit, onReset } = options
  // React 18 warns of a layout effect on a server.
  const useCommitEffect = typeof window === 'undefined' ? useEffect : useLayoutEffect
  const find = (): Control | undefined => findControl(name, id)

  // An element that is there before the first commit is the server's. It is read in render,
  // since hydration overwrites a textarea.
  const [server] = useState(() => {
    const control = find()
    return { control, edit: earlyEditOf(control) }
  })
  useCommitEffect(() => {
    const edit = server.control && (earlyEditOf(server.control) ?? server.edit)
    server.control = undefined
    if (edit) onEarlyEdit(edit)
  }, [server, onEarlyEdit])

  const [type, setType] = useState<string>()
  useCommitEffect(() => {
    const found = needsType ? find()?.type?.match(TYPES_WITH_OWN_PROPS)?.[0] : type
    if (found !== type) setType(found)
  })

  // Unreadable text has the value '', so React sees nothing to clear.
  const wasTyped = useRef(false)
  useCommitEffect(() => {
    const control = wasTyped.current && !typed ? find() : undefined
    if (control?.validity?.badInput) control.value = ''
    wasTyped.current = Boolean(typed)
  })

  const [resets, setResets] = useState(0)
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>
    const listener = (event: Event): void => {
      if (findControl(name, id)?.form !== event.target) return
      // The browser resets the controls after this event, unless it is prevented.
      timer = setTimeout(() => {
        if (event.defaultPrevented) return
        onReset()
        setResets((count) => count + 1)
      })
    }
    globalThis.document?.addEventListener('reset', listener, true)
    return () => {
      clearTimeout(timer)
      globalThis.document?.removeEventListener('reset', listener, true)
    }
  }, [name, id, onReset])

  return { type, resets }
}
