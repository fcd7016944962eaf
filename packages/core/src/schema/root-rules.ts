import { inputShape } from '../codec/caught'
import { summary } from '../codec/check'
import { copy, equal, own } from '../codec/equality'
import { applyRules } from '../codec/rules'
import type { Fault } from '../codec/shape'
import type { Pair } from '../wire/pairs'
import { allRules } from './outline-object'
import type { Blueprint, Field, Groups, Plan, Values } from './plan'
import { groupByField, readField, readFields } from './read'
import { shapeOf } from './shape-of'
import { patchPairs } from './write'

/** Gives a plan the steps for the rules on its whole object, and for a catch on it, if it has any. */
export function addRules(plan: Plan): void {
  const { blueprints } = plan
  if (!blueprints.some(({ check, caught }) => check ?? caught)) return
  const rules = {
    check: allRules(...blueprints.map(({ check }) => check)) ?? ((data: unknown) => ({ data })),
    members: plan.order,
    omitted: blueprints
      .flatMap(({ members }) => Object.keys(members))
      .filter((name) => !plan.fields.has(name)),
  }

  function enforce(values: Values, groups: Groups, faults: Fault[]): Values {
    const pairOf = (name: string): Pair => {
      const field = plan.fields.get(name)
      const entries = field ? groups[field.index] : groups.find(Boolean)
      return entries ? summary(entries) : { key: field?.key ?? 'the object', text: '' }
    }
    const known = faults.length
    const ruled = applyRules(rules, values, plan.defaults, faults, pairOf) as Values
    for (const blueprint of blueprints) {
      if (blueprint.caught)
        Object.assign(ruled, caughtFields(blueprint, groups, faults.slice(known)))
    }
    return ruled
  }

  /** What a catch on the whole makes of its fields, if a rule is broken or one of them is bad. */
  function caughtFields({ members, caught }: Blueprint, groups: Groups, found: Fault[]): unknown {
    const fields = plan.order.filter(({ name }) => own(members, name))
    const each = (valueFor: (field: Field) => unknown): Values =>
      Object.fromEntries(fields.map((field) => [field.name, valueFor(field)]))
    each((field) => readField(field, groups[field.index], found))
    if (!found.length) return
    const input = each(({ name, index, options, shape }) => {
      const setting = { ...options, asInput: true }
      const entries = groups[index]
      const reader = inputShape(shapeOf(own(members, name), setting, name))
      return entries && reader.read(entries, [], shape.fallback)
    })
    const { data } = caught?.(input) ?? {}
    return each(({ name }) => copy(own(data, name)))
  }

  /** The fields of a query that its rules change, with what they make of each. */
  function overridden(pairs: readonly Pair[], faults: Fault[]): [string, unknown][] {
    const groups = groupByField(plan, pairs, [])
    const unruled = readFields(plan, groups, [])
    const ruled = enforce(unruled, groups, faults)
    return Object.entries(ruled).filter(([name, value]) => !equal(value, unruled[name]))
  }

  const { modernize } = plan
  plan.enforce = enforce
  plan.judge = overridden
  // Text that a rule overrode goes, or a patch could bring it back to life.
  plan.modernize = (pairs) =>
    patchPairs(plan, modernize?.(pairs) ?? pairs, overridden(pairs, []), [])
}
