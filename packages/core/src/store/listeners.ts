import { fieldAt } from '../schema/paths'
import { type Plan, withoutEntity } from '../schema/plan'
import { splitPath } from '../wire/path'

/** Hears of every change, whatever its keys. */
export const ANY_CHANGE = '*'

/** Listeners filed by URL key, so that a change costs nothing for those on other keys. */
export interface Listeners {
  readonly isEmpty: boolean
  add(topics: readonly string[], listener: () => void): () => void
  /** Calls those who may care about `keys`, or everyone. */
  notify(keys?: Iterable<string>): void
  clear(): void
}

/** An empty set of listeners. */
export function createListeners(): Listeners {
  const byTopic = new Map<string, Set<() => void>>()
  const active = new Set<() => void>()
  return {
    get isEmpty() {
      return !active.size
    },
    add(topics, listener) {
      active.add(listener)
      for (const topic of topics)
        byTopic.set(topic, (byTopic.get(topic) ?? new Set()).add(listener))
      return () => {
        active.delete(listener)
        for (const topic of topics) {
          const listeners = byTopic.get(topic)
          listeners?.delete(listener)
          if (!listeners?.size) byTopic.delete(topic)
        }
      }
    },
    notify(keys) {
      const topics = keys && [...new Set([...keys].flatMap(topicsOfKey)), ANY_CHANGE]
      const affected = new Set(
        topics?.flatMap((topic) => [...(byTopic.get(topic) ?? [])]) ?? active,
      )
      for (const listener of affected) if (active.has(listener)) isolated(listener)
    },
    clear() {
      active.clear()
      byTopic.clear()
    },
  }
}

/** The topics that can change a definition's state, or one field or path of it. */
export function topicsOf(plan: Plan, path?: string): string[] {
  if (plan.options.migrate) return [ANY_CHANGE]
  // A rule can reset any field because of any other.
  const field = path === undefined || plan.enforce ? undefined : fieldAt(plan, path)
  const fields = field ? [field] : plan.order
  return fields.flatMap(({ keys }) => keys.map((key) => topicsOfKey(key).pop() as string))
}

/** Runs the app's code so that its failure stops neither the store nor the other listeners. */
export function isolated(run: () => void): void {
  try {
    run()
  } catch (error) {
    console.error(error)
  }
}

/** `a.b[c]` is news to `a`, `a.b` and `a.b.c`. A needless call is harmless, so case is ignored. */
function topicsOfKey(key: string): string[] {
  const segments = splitPath(withoutEntity(key).toLowerCase())
  return segments.map((_, index) => segments.slice(0, index + 1).join('.'))
}
