import { equal } from '../codec/equality'
import { toIssue } from '../codec/faults'
import type { Fault } from '../codec/shape'
import { planOf } from '../schema/define'
import type { QueryDefinition } from '../schema/definition'
import type { Field, Plan } from '../schema/plan'
import { type Reading, readPairs, type Values } from '../schema/read'
import { modernize, patchPairs } from '../schema/write'
import { editPairs } from '../wire/edit'
import type { QueryIssue } from '../wire/error'
import { tooLarge } from '../wire/limits'
import { formatPairs, type Pair } from '../wire/pairs'
import type { Reader, Snapshot } from './snapshot'
import type { Transaction } from './types'

/** What a transaction comes to. */
export interface Outcome {
  readonly pairs: readonly Pair[]
  readonly issues: QueryIssue[]
  /** The fields that its patches name. */
  readonly named: Field[]
  /** The fields whose value it changes, by a patch or by `resetOn`. */
  readonly changed: Field[]
  /** Fields that a rule ties to those, and that must not reach the URL apart from them. */
  readonly tied: Field[]
  /** Fields whose `resetOn` it triggers, including those that have their default already. */
  readonly triggered: Field[]
  /** It also works on params with no schema, so the fields do not tell all that it changes. */
  readonly isRaw: boolean
}

/** A value that a patch gave, and what was wrong with it. */
interface Assignment {
  readonly value: unknown
  readonly faults: Fault[]
}

/** Opens a transaction on `base`. It changes nothing outside itself: `finish` gives the result. */
export function openTransaction(
  base: Snapshot,
  read: Reader,
): [Transaction, finish: () => Outcome] {
  let edited = base.pairs
  let isRaw = false
  const assignments = new Map<Plan, Map<string, Assignment>>()

  function assign(plan: Plan, patch: object): void {
    const assigned = assignments.get(plan) ?? new Map<string, Assignment>()
    if (!assignments.has(plan)) edited = modernize(plan, edited)
    assignments.set(plan, assigned)
    const faults: Fault[] = []
    edited = patchPairs(plan, edited, patch, faults)
    for (const [name, value] of Object.entries(patch)) {
      assigned.set(name, { value, faults: faults.filter((fault) => fault.path[0] === name) })
    }
  }

  // Resets are worked out from the start each time, so a change that is undone resets nothing.
  function withResets(): readonly Pair[] {
    let pairs = edited
    for (const [plan, assigned] of assignments) {
      const dependents = [...plan.fields.values()].filter(
        ({ name, options }) => options.resetOn && !assigned.has(name),
      )
      pairs = applyResets(plan, read(plan, base), pairs, dependents)
    }
    return pairs
  }

  function get<State>(definition: QueryDefinition<State>): State {
    const plan = planOf(definition)
    const assigned = assignments.get(plan)
    const reading = readPairs(plan, withResets(), read(plan, base))
    if (!assigned) return reading.value as State
    const state = { ...reading.unruled }
    for (const [name, { value, faults }] of assigned) if (faults.length) state[name] = value
    return state as State
  }

  const transaction: Transaction = {
    get search() {
      return formatPairs(withResets())
    },
    get,
    set(definition, update) {
      assign(
        planOf(definition),
        (typeof update === 'function' ? update(get(definition)) : update) ?? {},
      )
    },
    reset(definition) {
      const plan = planOf(definition)
      assign(plan, resetOf([...plan.fields.values()]))
      edited = edited.filter((pair) => !plan.route(pair.key))
    },
    edit(change) {
      isRaw = true
      edited = editPairs(edited, change)
    },
  }

  function finish(): Outcome {
    const pairs = withResets()
    const outcome: Outcome = {
      pairs,
      issues: base.isTooLarge ? [tooLarge()] : [],
      named: [],
      changed: [],
      tied: [],
      triggered: [],
      isRaw,
    }
    for (const [plan, assigned] of assignments) {
      const before = read(plan, base)
      const after = readPairs(plan, pairs, before)
      const issues = [...assigned.values()].flatMap(({ faults }) => faults.map(toIssue))
      // A rule cannot be judged while a field holds its old value in place of a refused one.
      for (const issue of issues.length ? issues : after.ruleIssues) outcome.issues.push(issue)
      for (const field of plan.fields.values()) {
        if (assigned.has(field.name)) outcome.named.push(field)
        if (hasChanged(before, after, field.name)) outcome.changed.push(field)
        if (plan.rules) outcome.tied.push(field)
        if (isTriggered(field, before, after)) outcome.triggered.push(field)
      }
    }
    return outcome
  }

  return [transaction, finish]
}

/** Resets each of `dependents` whose `resetOn` has changed, and then those that depend on them. */
function applyResets(
  plan: Plan,
  before: Reading,
  pairs: readonly Pair[],
  dependents: Field[],
): readonly Pair[] {
  if (!dependents.length) return pairs
  const after = readPairs(plan, pairs, before)
  const stale = dependents.filter(
    (field) =>
      after.groups[field.index] &&
      !hasChanged(before, after, field.name) &&
      isTriggered(field, before, after),
  )
  if (!stale.length) return pairs
  const rest = dependents.filter((field) => !stale.includes(field))
  return applyResets(plan, before, patchPairs(plan, pairs, resetOf(stale), []), rest)
}

function isTriggered({ options }: Field, before: Reading, after: Reading): boolean {
  return options.resetOn?.some((name) => hasChanged(before, after, name)) ?? false
}

function hasChanged(before: Reading, after: Reading, name: string): boolean {
  return !equal(before.value[name], after.unruled[name])
}

function resetOf(fields: readonly Field[]): Values {
  return Object.fromEntries(fields.map(({ name }) => [name, undefined]))
}
