import { startTransition, useInsertionEffect, useState } from 'react'
import { createSignal } from './signal'

// React renders unrelated transitions apart, in at most this many lanes, which it deals in turn.
const LANES = 16
const TURNS = 20

/** Routers navigate in transitions. This is how to learn that those are on screen. */
export interface Transitions {
  /** Runs `action` in a transition, and resolves when React has committed it. */
  run(action?: () => void): Promise<void>
  /** Resolves when React has committed every transition under way, whoever started it. */
  drain(): Promise<void>
}

/**
 * Whether `work` ended soon. React holds every transition until an async action ends, and that
 * action may be awaiting a write, so a write waits for React through this alone.
 */
export async function endsSoon(work: Promise<void>): Promise<boolean> {
  const ended = work.then(() => true)
  // Counted in turns of the event loop, so that a busy machine gives React as many as an idle one.
  for (let turn = 0; turn < TURNS; turn++) {
    if (await Promise.race([ended, new Promise((resolve) => setTimeout(resolve, 5))])) return true
    // A hidden tab's timers take a second or more.
    if (globalThis.document?.visibilityState === 'hidden') break
  }
  return false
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
