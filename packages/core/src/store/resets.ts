// `resetOn`. Resets are worked out from a write's start, so a change that is undone resets nothing.
import { equal } from '../codec/equality'
import { fieldAt } from '../schema/paths'
import { patchPairs } from '../schema/write'
import type { Pair } from '../wire/pairs'
import type { Edits } from './edits'
import { type Reading, readPairs, valueAt } from './reading'

/** Resets each field or path whose `resetOn` has changed, and then those that depend on them. */
export function applyResets(pairs: readonly Pair[], { before, named }: Edits): readonly Pair[] {
  const { plan } = before
  let waiting = plan.dependents.filter(
    (path) => !named.has(path) && !named.has(fieldAt(plan, path)?.name ?? path),
  )
  while (waiting.length) {
    const after = readPairs(plan, pairs, before)
    const stale = waiting.filter(
      (path) =>
        after.groups[fieldAt(plan, path)?.index ?? -1] &&
        !hasChanged(before, after, path) &&
        isTriggered(before, after, path),
    )
    if (!stale.length) break
    const patch = stale.map((path) => [path, undefined] as const)
    const current = (name: string): unknown => valueAt(after, name, after.unruled)
    pairs = patchPairs(plan, pairs, plan.compounds?.byField(plan, patch, current) ?? patch, [])
    waiting = waiting.filter((path) => !stale.includes(path))
  }
  return pairs
}

/** Whether one of the fields or paths in the `resetOn` of `path` has changed. */
export function isTriggered(before: Reading, after: Reading, path: string): boolean | undefined {
  const causes = before.plan.options.fields?.[path]?.resetOn
  return causes?.some((cause) => hasChanged(before, after, cause))
}

function hasChanged(before: Reading, after: Reading, path: string): boolean {
  return !equal(valueAt(before, path), valueAt(after, path, after.unruled))
}
