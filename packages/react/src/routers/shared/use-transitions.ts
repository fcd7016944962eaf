import { startTransition, useInsertionEffect, useState } from 'react'
import { createSignal } from './signal'

// React renders unrelated transitions apart, in at most this many lanes, which it deals in turn.
const LANES = 16
// React holds every transition until an async action ends, and that action may be awaiting us.
const PATIENCE = 100

/** Routers navigate in transitions. This is how to learn that those are on screen. */
export interface Transitions {
  /** Runs `action` in a transition, and resolves when React has committed it. */
  run(action?: () => void): Promise<void>
  /** Resolves when React has committed every transition under way, whoever started it. */
  drain(): Promise<void>
}

/** Whether `work` ended soon. What a write's promise waits for must go through this. */
export function endsSoon(work: Promise<void>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE, false)
    work.then(() => {
      clearTimeout(timer)
      resolve(true)
    })
  })
}

/** One object for the component's life. Its promises also resolve when the component unmounts. */
export function useTransitions(): Transitions {
  const [shown, show] = useState(0)
  const [{ transitions, onCommit }] = useState(() => {
    const commits = createSignal()
    let requested = 0
    let committed = 0

    function run(action?: () => void): Promise<void> {
      const ticket = ++requested
      startTransition(() => {
        action?.()
        show(ticket)
      })
      return commits.until(() => committed >= ticket)
    }

    // Updates to one state commit together, so one in each lane waits for all that the lanes hold.
    async function drain(): Promise<void> {
      for (let lane = 1; lane < LANES; lane++) {
        run()
        await undefined
      }
      await run()
    }

    function onCommit(ticket: number): void {
      committed = ticket
      commits.emit()
    }

    return { transitions: { run, drain }, onCommit }
  })

  useInsertionEffect(() => onCommit(shown), [onCommit, shown])
  useInsertionEffect(() => () => onCommit(Infinity), [onCommit])
  return transitions
}
