import { equal, type Plan, type Reading, samePairs, share } from '@querent/core/internal'

/** A value that a hook has given out, and what it was taken from. */
export interface Selection {
  readonly plan: Plan
  readonly reading: Reading
  readonly value: unknown
}

/**
 * The value to give out next: the previous one if nothing changed. The store does that for one
 * definition, but a schema written inline is a new definition on each render.
 */
export function stabilize(
  previous: Selection | undefined,
  next: Selection,
  isDerived: boolean,
): Selection {
  if (!previous) return next
  const isNewPlan = previous.plan !== next.plan
  const isSameText = isNewPlan && samePairs(pairsOf(previous.reading), pairsOf(next.reading))
  if (equal(previous.value, next.value, isSameText ? looksAlike : undefined)) {
    return { ...next, value: previous.value }
  }
  // What a selector gives may be the app's own objects, which must not be copied.
  return isNewPlan && !isDerived ? { ...next, value: share(previous.value, next.value) } : next
}

function pairsOf({ groups }: Reading): { key: string; text: string }[] {
  return groups.flatMap((entries) => entries ?? [])
}

/** Two instances that were decoded from one text are the same, unless they show a difference. */
function looksAlike(a: object, b: object): boolean {
  const sameClass = (x: object, y: object): boolean => x.constructor === y.constructor
  return sameClass(a, b) && String(a) === String(b) && equal({ ...a }, { ...b }, sameClass)
}
