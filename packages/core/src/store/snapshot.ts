import type { Plan } from '../schema/plan'
import { changedKeys } from '../wire/edit'
import { formatPairs, type Pair, parsePairs } from '../wire/pairs'
import { splitUrl } from '../wire/url'
import { type Reading, readPairs } from './reading'

/** A query at one moment. Never changed, so its identity says whether anything did. */
export interface Snapshot {
  readonly search: string
  readonly pairs: readonly Pair[]
  readonly isTooLarge?: boolean
}

/** The snapshot of a URL's query. */
export function snapshotOfUrl(url: string): Snapshot {
  const { search } = splitUrl(url)
  const pairs = parsePairs(search)
  return { search, pairs: pairs ?? [], isTooLarge: !pairs }
}

/** The snapshot of pairs that are within the limits. */
export function snapshotOfPairs(pairs: readonly Pair[]): Snapshot {
  return { search: formatPairs(pairs), pairs }
}

/** Whether two URLs show the same page and query. Routers re-encode, so bytes do not count. */
export function isSamePlace(a: string, b: string): boolean {
  if (a === b) return true
  if (splitUrl(a).path !== splitUrl(b).path) return false
  const [first, second] = [snapshotOfUrl(a), snapshotOfUrl(b)]
  return !first.isTooLarge && !second.isTooLarge && !changedKeys(first.pairs, second.pairs).size
}

/** Reads a definition from a snapshot. */
export type Reader = (plan: Plan, snapshot: Snapshot) => Reading

/**
 * A reader that remembers each definition's last reading, to skip work and to share its values.
 * Readers that share `plans` run a definition's default functions once between them.
 */
export function createReader(plans: WeakMap<Plan, Plan> = new WeakMap()): Reader {
  const latest = new WeakMap<Plan, { snapshot: Snapshot; reading: Reading }>()
  return (source, snapshot) => {
    const known = latest.get(source)
    if (known?.snapshot === snapshot) return known.reading
    const plan = plans.get(source) ?? source.renew()
    const reading = readPairs(
      plan,
      snapshot.isTooLarge ? undefined : snapshot.pairs,
      known?.reading,
    )
    plans.set(source, plan)
    latest.set(source, { snapshot, reading })
    return reading
  }
}
