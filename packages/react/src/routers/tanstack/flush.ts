import type { RouterHistory } from '@tanstack/react-router'

/**
 * Has the router's history call the browser now, and throws what the browser threw. The history
 * itself must not see a throw: it would go deaf to the window, and make the same call again.
 */
export function flush(entries: RouterHistory): void {
  const { history } = window
  const { pushState, replaceState } = history
  const errors: unknown[] = []
  const catching =
    (method: typeof pushState): typeof pushState =>
    (...args) => {
      try {
        method.apply(history, args)
      } catch (error) {
        errors.push(error)
      }
    }
  Object.assign(history, { pushState: catching(pushState), replaceState: catching(replaceState) })
  try {
    entries.flush()
  } finally {
    Object.assign(history, { pushState, replaceState })
  }
  if (errors.length) throw errors[0]
}
