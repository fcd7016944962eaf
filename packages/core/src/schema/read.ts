import { summary } from '../codec/check'
import { copy, share } from '../codec/equality'
import { asText, placeFaults, toIssue } from '../codec/faults'
import { applyRules } from '../codec/rules'
import type { Entries, Entry, Fault } from '../codec/shape'
import { editPairs, samePairs } from '../wire/edit'
import { generalIssue, type QueryIssue } from '../wire/error'
import { tooLarge } from '../wire/limits'
import type { Pair } from '../wire/pairs'
import type { Field, Plan } from './plan'

/** A definition's state, by field name. */
export type Values = Record<string, unknown>

/** The pairs of each field, at that field's index. */
export type Groups = readonly (Entries | undefined)[]

/** What a definition makes of a query. */
export interface Reading {
  readonly value: Values
  readonly issues: readonly QueryIssue[]
  /** Each field as read alone, before the rules on the object. */
  readonly unruled: Values
  /** Those of `issues` that come from the rules on the object. */
  readonly ruleIssues: readonly QueryIssue[]
  readonly groups: Groups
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
  const issues = pairs ? [] : [tooLarge()]
  const groups = groupByField(plan, migrated(plan, pairs ?? [], issues))
  const faults: Fault[] = []
  const unruled = { ...plan.defaults }

  for (const field of plan.fields.values()) {
    const { name, shape } = field
    const entries = groups[field.index]
    if (previous && isStillRight(previous, field, entries)) {
      unruled[name] = previous.unruled[name]
      continue
    }
    const known = faults.length
    const value = entries && shape.read(entries, faults, shape.fallback)
    placeFaults(faults, known, name)
    unruled[name] = value === undefined ? copy(shape.fallback) : value
  }

  const ruleFaults: Fault[] = []
  const value = enforceRules(plan, unruled, groups, ruleFaults)
  const ruleIssues = ruleFaults.map(toIssue)
  for (const fault of faults) issues.push(toIssue(fault))
  for (const issue of ruleIssues) issues.push(issue)
  if (!previous) return { value, issues, unruled, ruleIssues, groups }
  return {
    value: share(previous.value, value),
    issues: share(previous.issues, issues),
    unruled,
    ruleIssues,
    groups,
  }
}

/** Applies the rules on the object to fields that are each valid. */
export function enforceRules(plan: Plan, values: Values, groups: Groups, faults: Fault[]): Values {
  if (!plan.rules) return values
  const pairOf = (name: string): Pair => {
    const field = plan.fields.get(name)
    const entries = field ? groups[field.index] : groups.find(Boolean)
    return entries ? summary(entries) : { key: field?.key ?? 'the object', text: '' }
  }
  return applyRules(plan.rules, values, plan.defaults, faults, pairOf) as Values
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

function groupByField(plan: Plan, pairs: readonly Pair[]): Groups {
  const { size } = plan.fields
  // Pairs under an alias are gathered after all the others, and count only where those are missing.
  const groups: ([Entry, ...Entry[]] | undefined)[] = new Array(size)
  for (const pair of pairs) {
    const route = plan.route(pair.key)
    if (!route) continue
    const entry = route.path ? { key: pair.key, text: pair.text, path: route.path } : pair
    const slot = route.field.index + (route.isAlias ? size : 0)
    const group = groups[slot]
    if (group) group.push(entry)
    else groups[slot] = [entry]
  }
  if (groups.length === size) return groups
  return Array.from({ length: size }, (_, index) => groups[index] ?? groups[index + size])
}

function isStillRight(previous: Reading, field: Field, entries: Entries | undefined): boolean {
  return (
    samePairs(previous.groups[field.index], entries) &&
    !previous.issues.some((issue) => issue.path[0] === field.name)
  )
}
