import { equal } from '../codec/equality'
import type { UpdateOptions } from '../schema/options'
import { fieldAt } from '../schema/paths'
import type { QueryIssue } from '../wire/error'
import { tooLarge } from '../wire/limits'
import type { Pair } from '../wire/pairs'
import type { Edits } from './edits'
import { readPairs, valueAt } from './reading'
import { applyResets, isTriggered } from './resets'
import type { Reader, Snapshot } from './snapshot'

/** Works out what a write would make of `base`, and changes nothing. */
export type Proposal = (base: Snapshot, read: Reader) => Outcome

/** What a write comes to. */
export interface Outcome {
  readonly pairs: readonly Pair[]
  readonly issues: QueryIssue[]
  /** One for each definition that it patches. */
  readonly edits: readonly Edits[]
  /** The options of each field or leaf that its patches name. */
  readonly named: UpdateOptions[]
  /** Those of each whose value it changes, by a patch or by `resetOn`. */
  readonly changed: UpdateOptions[]
  /** The keys of all these, and of fields that a rule ties to them: they reach the URL together. */
  readonly keys: string[]
  /** The keys whose `resetOn` it triggers, including those that have their default already. */
  readonly triggered: string[]
  /** It also works on params with no schema, so the fields do not tell all that it changes. */
  readonly isRaw?: boolean
}

/** The outcome of `edits`, which have made `edited` of the pairs of `base`. */
export function outcomeOf(
  base: Snapshot,
  edited: readonly Pair[],
  edits: readonly Edits[],
): Outcome {
  const outcome = {
    pairs: edits.reduce(applyResets, edited),
    issues: base.isTooLarge ? [tooLarge()] : [],
    edits,
    named: [],
    changed: [],
    keys: [],
    triggered: [],
  }
  for (const each of edits) describe(each, outcome)
  return outcome
}

/** Adds to `outcome` what became of one definition. */
function describe({ before, named, assigned }: Edits, outcome: Outcome): void {
  const { plan } = before
  const after = readPairs(plan, outcome.pairs, before)
  const faults = [...assigned.values()].flatMap((assignment) => assignment.faults)
  // A rule cannot be judged while a field holds its old value in place of a refused one.
  for (const issue of faults.length ? faults : after.ruleIssues) outcome.issues.push(issue)

  const inPlay = new Set([
    ...assigned.keys(),
    ...Object.keys({ ...before.values, ...after.unruled }),
  ])
  for (const name of plan.enforce ? plan.fields.keys() : inPlay) {
    const field = plan.fields.get(name)
    if (!field) continue
    const old = valueAt(before, name)
    const value = valueAt(after, name, after.unruled)
    const isChanged = !equal(old, value)
    const leaves = plan.compounds?.leafOptions(plan, field, old, value, named)
    for (const options of leaves ?? [field.options]) {
      if (isChanged) outcome.changed.push(options)
      if (assigned.has(name)) outcome.named.push(options)
    }
    if (isChanged || assigned.has(name) || plan.enforce) outcome.keys.push(field.key)
  }
  for (const path of plan.dependents) {
    const field = fieldAt(plan, path)
    if (field && isTriggered(before, after, path)) outcome.triggered.push(field.key)
  }
}
