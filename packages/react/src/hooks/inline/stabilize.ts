import { isSameData, type Reading, samePairs, share } from '@querent/core/internal'
import type { Selection } from '../use-binding'

/**
 * The value to give out next, with what it can keep of the previous one. The store does that for
 * one definition, but a schema written inline is a new definition on each render.
 */
export function stabilize(previous: Selection, next: Selection, isDerived: boolean): unknown {
  if (previous.reading.plan === next.reading.plan) return next.value
  const isSameText = samePairs(pairsOf(previous.reading), pairsOf(next.reading))
  if (isSameText && isSameData(previous.value, next.value)) return previous.value
  // What a selector gives may be the app's own objects, which must not be copied.
  return isDerived ? next.value : share(previous.value, next.value)
}

function pairsOf({ groups }: Reading): { key: string; text: string }[] {
  return groups.flatMap((entries) => entries ?? [])
}
