import { copy, own, share } from '../codec/equality'
import type { Fault } from '../codec/shape'
import { pathOf } from '../schema/paths'
import type { Field, Groups, Plan, Values } from '../schema/plan'
import { groupByField, readField } from '../schema/read'
import { samePairs } from '../wire/edit'
import type { QueryIssue } from '../wire/error'
import type { Pair } from '../wire/pairs'

/** What a definition makes of a query. It costs what the link holds, however many the fields. */
export interface Reading {
  readonly plan: Plan
  readonly groups: Groups
  /** The reader's own copy, which stands in for each field that `unruled` or `values` lacks. */
  readonly defaults: Values
  /** Each field that the link has, as read alone. */
  readonly unruled: Values
  /** After the rules on the object. */
  readonly values: Values
  readonly issues: readonly QueryIssue[]
  /** Those of `issues` that come from the rules on the object. */
  readonly ruleIssues: readonly QueryIssue[]
  /** The whole state. It is made when first asked for, and this is one function while it is equal. */
  readonly state: () => Values
}

/**
 * Reads a query, or one that was too large (`undefined`). Never throws. Fields whose text is as it
 * was in `previous` are not read again, and equal values keep their identity.
 */
export function readPairs(
  plan: Plan,
  pairs: readonly Pair[] | undefined,
  previous?: Reading,
): Reading {
  const faults: Fault[] = []
  const ruleIssues: Fault[] = []
  const groups = groupByField(plan, pairs, faults)
  const defaults = previous?.defaults ?? copy(plan.defaults)

  const unruled: Values = {}
  for (const index of Object.keys(groups)) {
    const field = plan.order[+index] as Field
    const entries = groups[+index]
    const isStillRight =
      previous &&
      samePairs(previous.groups[+index], entries) &&
      !previous.issues.some((issue) => issue.path[0] === field.name)
    unruled[field.name] = isStillRight
      ? previous.unruled[field.name]
      : readField(field, entries, faults)
  }
  const ruled = plan.enforce?.({ ...defaults, ...unruled }, groups, ruleIssues) ?? unruled

  const values: Values = {}
  let isSame = true
  for (const name of Object.keys({ ...previous?.values, ...ruled })) {
    const old = fieldValue(previous?.values, defaults, name)
    const value = share(old, fieldValue(ruled, defaults, name))
    isSame &&= Object.is(value, old)
    if (!Object.is(value, defaults[name])) values[name] = value
  }
  const state = (isSame && previous?.state) || lazyState(defaults, values)
  const issues = share(previous?.issues, [...faults, ...ruleIssues])
  return { plan, groups, defaults, unruled, values, issues, ruleIssues, state }
}

/** The value of a field or a path, or with none the whole state. */
export function valueAt(reading: Reading, path?: string, values: Values = reading.values): unknown {
  if (path === undefined) return reading.state()
  const [name, ...members] = pathOf(reading.plan, path)
  return members.reduce(own, fieldValue(values, reading.defaults, name))
}

function fieldValue(values: Values | undefined, defaults: Values, name: string): unknown {
  return (values && Object.hasOwn(values, name) ? values : defaults)[name]
}

// Apart from `readPairs`, whose scope would keep every earlier reading alive.
function lazyState(defaults: Values, values: Values): () => Values {
  let state: Values | undefined
  return () => {
    state ??= { ...defaults, ...values }
    return state
  }
}
