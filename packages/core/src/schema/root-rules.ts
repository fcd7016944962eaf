import { type Check, summary } from '../codec/check'
import { equal } from '../codec/equality'
import { applyRules } from '../codec/rules'
import type { Fault } from '../codec/shape'
import type { Pair } from '../wire/pairs'
import type { Groups, Plan, Values } from './plan'
import { groupByField, readFields } from './read'
import { patchPairs } from './write'

/** Gives a plan the steps for the rules on its whole object, if its schemas have any. */
export function addRules(plan: Plan): void {
  const { blueprints } = plan
  const checks = blueprints.flatMap(({ check }) => check ?? [])
  if (!checks.length) return
  const rules = {
    check: checks.reduce(inTurn),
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
    return applyRules(rules, values, plan.defaults, faults, pairOf) as Values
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

function inTurn(first: Check, second: Check): Check {
  return (values) => {
    const verdict = first(values)
    return verdict.error ? verdict : second(verdict.data)
  }
}
