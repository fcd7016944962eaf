import type { QueryDefinition } from '../schema/definition'
import { migrated } from '../schema/old-links'
import type { Plan } from '../schema/plan'
import { patchPairs } from '../schema/write'
import { readPairs, valueAt } from '../store/reading'
import type { Transaction } from '../store/types'
import { changedKeys } from '../wire/edit'
import type { Pair } from '../wire/pairs'

/** Whether a link says anything to a definition, be it broken or in an old spelling. */
export function mentions(plan: Plan, pairs: readonly Pair[]): boolean {
  const current = migrated(plan, pairs, [])
  const rewritten = changedKeys(pairs, current)
  return (
    pairs.some(({ key }) => rewritten.has(key)) ||
    // What `migrate` adds to every link, an empty one included, does not come from this link.
    [...changedKeys(migrated(plan, [], []), current)].some((key) => plan.route(key))
  )
}

/**
 * A definition's share of a link, in today's spelling and without the text that it cannot read.
 * It stays text throughout, since the value of a one-way transform could not be written back.
 */
export function ownPairs(source: Plan, pairs: readonly Pair[]): Pair[] {
  const plan = source.renew()
  const reading = readPairs(plan, pairs)
  const patch = plan.order
    .filter(({ name, index, options }) =>
      reading.groups[index]
        ? reading.issues.some(({ path }) => path[0] === name)
        : options.keepDefault,
    )
    .map(({ name }) => [name, valueAt(reading, name)] as const)
  const patched = patchPairs(plan, plan.modernize?.(pairs) ?? pairs, patch, [])
  return patched.filter(({ key }) => plan.route(key))
}

/** Makes `pairs` the whole of a definition's state. */
export function replaceState<State>(
  tx: Transaction,
  definition: QueryDefinition<State>,
  pairs: readonly Pair[],
): void {
  tx.reset(definition)
  tx.edit((params) => {
    for (const { key, text } of pairs) params.append(key, text)
  })
}
