import type { Fault } from '../codec/shape'
import type { Assignments } from '../schema/compounds'
import { patchPairs } from '../schema/write'
import type { Pair } from '../wire/pairs'
import type { Reading } from './reading'

/** What the patches of one write did to one definition. */
export interface Edits {
  readonly before: Reading
  /** The fields and paths that they name. */
  readonly named: Set<string>
  /** The last value that each field was given, and what was wrong with it. */
  readonly assigned: Map<string, { readonly value: unknown; readonly faults: Fault[] }>
}

/** Starts on a definition. Gives the pairs as its reader sees them, ready for a patch. */
export function startEdits(before: Reading, pairs: readonly Pair[]): [Edits, readonly Pair[]] {
  const edits: Edits = { before, named: new Set(), assigned: new Map() }
  return [edits, before.plan.modernize?.(pairs) ?? pairs]
}

/** Applies a patch to `pairs`, and notes it in `edits`. `current` gives the field around a path. */
export function assign(
  { before: { plan }, named, assigned }: Edits,
  pairs: readonly Pair[],
  patch: Assignments,
  current: (name: string) => unknown,
): Pair[] {
  const values = plan.compounds?.byField(plan, patch, current) ?? patch
  const faults: Fault[] = []
  const patched = patchPairs(plan, pairs, values, faults)
  for (const [path] of patch) named.add(path)
  for (const [name, value] of values) {
    assigned.set(name, { value, faults: faults.filter((fault) => fault.path[0] === name) })
  }
  return patched
}
