import { startTransition, useInsertionEffect, useState } from 'react'
import { createSignal } from './signal'

/**
 * Runs `action` in a transition, and resolves when React has committed it, or the component has
 * unmounted. A write must never wait for this: React holds every transition until an async action
 * ends, and that action may be awaiting the write.
 */
export type RunTransition = (action?: () => void) => Promise<void>

/** Routers navigate in transitions. This is how to learn that one is on screen. It never changes. */
export function useRunTransition(): RunTransition {
  const [shown, show] = useState(0)
  const [{ run, onCommit }] = useState(() => {
    const commits = createSignal()
    let requested = 0
    let committed = 0

    const run: RunTransition = (action) => {
      const ticket = ++requested
      startTransition(() => {
        action?.()
        show(ticket)
      })
      return commits.until(() => committed >= ticket)
    }

    function onCommit(ticket: number): void {
      committed = ticket
      commits.emit()
    }

    return { run, onCommit }
  })

  useInsertionEffect(() => onCommit(shown), [onCommit, shown])
  useInsertionEffect(() => () => onCommit(Infinity), [onCommit])
  return run
}
