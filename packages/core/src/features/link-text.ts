import type { QueryDefinition } from '../schema/definition'
import type { Plan } from '../schema/plan'
import { migrated, readPairs } from '../schema/read'
import { modernize, patchPairs } from '../schema/write'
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
export function ownPairs(plan: Plan, pairs: readonly Pair[]): Pair[] {
  const { value, issues, groups } = readPairs(plan, pairs)
  const rewritten = [...plan.fields.values()].filter((field) =>
    groups[field.index]
      ? issues.some(({ path }) => path[0] === field.name)
      : field.options.keepDefault,
  )
  const patch = Object.fromEntries(rewritten.map(({ name }) => [name, value[name]]))
  return patchPairs(plan, modernize(plan, pairs), patch, []).filter(({ key }) => plan.route(key))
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
