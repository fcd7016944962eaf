import { asText } from '../codec/faults'
import { editPairs } from '../wire/edit'
import { generalIssue, type QueryIssue } from '../wire/error'
import type { Pair } from '../wire/pairs'
import { type Field, type Plan, prefixed, routeId } from './plan'
import { groupByField, readField } from './read'
import { patchPairs } from './write'

/**
 * The code for `aliases` and `migrate`, which the mini `defineQuery` takes as an option.
 *
 * @example
 * defineQuery({ q: f.string() }, { oldLinks, fields: { q: { aliases: ['search'] } } })
 */
export function oldLinks(compiled: unknown): void {
  const plan = compiled as Plan
  const { options, order, routes } = plan
  for (const field of order) {
    for (const alias of field.options.aliases ?? []) {
      const key = prefixed(alias, options)
      field.keys.push(key)
      routes.set(routeId(key, options), { field, isAlias: key !== field.key })
    }
  }
  if (!options.migrate && routes.size === order.length) return

  const fieldsIn = (pairs: readonly Pair[], byAlias: boolean): Set<Field> =>
    new Set(
      pairs.flatMap(({ key }) => {
        const route = plan.route(key)
        return route && !route.isAlias !== byAlias ? route.field : []
      }),
    )

  plan.upgrade = (old, issues) => {
    const pairs = migrated(plan, old, issues)
    const current = fieldsIn(pairs, false)
    // An alias counts only where the field's own key is missing.
    return pairs.filter(({ key }) => {
      const route = plan.route(key)
      return !route?.isAlias || !current.has(route.field)
    })
  }

  plan.modernize = (old) => {
    const pairs = migrated(plan, old, [])
    const groups = groupByField(plan, old, [])
    const patch = [...fieldsIn(pairs, true)].map(
      (field) => [field.name, readField(field, groups[field.index], [])] as const,
    )
    return patchPairs(plan, pairs, patch, [])
  }
}

/** The pairs after `migrate`. If it throws, they stay as they were. */
export function migrated(
  plan: Plan,
  pairs: readonly Pair[],
  issues: QueryIssue[],
): readonly Pair[] {
  try {
    return plan.options.migrate ? editPairs(pairs, plan.options.migrate) : pairs
  } catch (error) {
    issues.push(generalIssue('migration-failed', `migrate threw ${asText(error)}`))
    return pairs
  }
}
