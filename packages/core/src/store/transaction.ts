import { equal } from '../codec/equality'
import type { Fault } from '../codec/shape'
import type { Assignments, Compounds } from '../schema/compounds'
import type { QueryDefinition } from '../schema/definition'
import type { UpdateOptions } from '../schema/options'
import { pathOf } from '../schema/paths'
import { type Field, type Plan, planOf } from '../schema/plan'
import { patchPairs } from '../schema/write'
import { editPairs } from '../wire/edit'
import type { QueryIssue } from '../wire/error'
import { tooLarge } from '../wire/limits'
import { formatPairs, type Pair } from '../wire/pairs'
import { type Reading, readPairs, valueAt } from './reading'
import type { Reader, Snapshot } from './snapshot'
import type { Transaction } from './types'

/** A transaction, with what the hooks need beyond the public one. Its patches may name paths. */
export interface OpenTransaction extends Transaction {
  /** One field or path of what `get` would give. */
  valueAt(definition: { readonly '~plan': unknown }, path: string): unknown
}

/** What a transaction comes to. */
export interface Outcome {
  readonly pairs: readonly Pair[]
  readonly issues: QueryIssue[]
  readonly edits: ReadonlyMap<Plan, Edits>
  /** The options of each field or leaf that its patches name. */
  readonly named: UpdateOptions[]
  /** Those of each whose value it changes, by a patch or by `resetOn`. */
  readonly changed: UpdateOptions[]
  /** The keys of all these, and of fields that a rule ties to them: they reach the URL together. */
  readonly keys: string[]
  /** The keys whose `resetOn` it triggers, including those that have their default already. */
  readonly triggered: string[]
  /** It also works on params with no schema, so the fields do not tell all that it changes. */
  readonly isRaw: boolean
}

/** What the patches did to one definition. */
export interface Edits {
  readonly before: Reading
  /** The fields and paths that they name. */
  readonly named: Set<string>
  /** The last value that each field was given, and what was wrong with it. */
  readonly assigned: Map<string, { readonly value: unknown; readonly faults: Fault[] }>
}

/** Opens a transaction on `base`. It changes nothing outside itself: `finish` gives the result. */
export function openTransaction(
  base: Snapshot,
  read: Reader,
): [OpenTransaction, finish: () => Outcome] {
  let edited = base.pairs
  let isRaw = false
  const edits = new Map<Plan, Edits>()

  function assign(source: Plan, patch: Assignments): void {
    const before = read(source, base)
    const { plan } = before
    if (!edits.has(source)) {
      edited = plan.modernize?.(edited) ?? edited
      edits.set(source, { before, named: new Set(), assigned: new Map() })
    }
    const { named, assigned } = edits.get(source) as Edits
    const values = byField(plan, patch, (name) => valueAt(soFar(source), name))
    const faults: Fault[] = []
    edited = patchPairs(plan, edited, values, faults)
    for (const [path] of patch) named.add(path)
    for (const [name, value] of values) {
      assigned.set(name, { value, faults: faults.filter((fault) => fault.path[0] === name) })
    }
  }

  // Resets are worked out from the start each time, so a change that is undone resets nothing.
  const withResets = (): readonly Pair[] => [...edits.values()].reduce(applyResets, edited)

  /** With the values as they were given: before the rules, and even if they were refused. */
  function soFar(source: Plan): Reading {
    const before = read(source, base)
    const reading = readPairs(before.plan, withResets(), before)
    const assigned = edits.get(source)?.assigned
    if (!assigned) return reading
    const values = { ...reading.unruled }
    for (const [name, { value, faults }] of assigned) if (faults.length) values[name] = value
    return { ...reading, values, state: () => ({ ...reading.defaults, ...values }) }
  }

  const get = <State>(definition: QueryDefinition<State>): State =>
    soFar(planOf(definition)).state() as State

  const transaction: OpenTransaction = {
    get search() {
      return formatPairs(withResets())
    },
    get,
    valueAt: (definition, path) => valueAt(soFar(planOf(definition)), path),
    set(definition, update) {
      const patch = typeof update === 'function' ? update(get(definition)) : update
      assign(planOf(definition), Object.entries(patch ?? {}))
    },
    reset(definition) {
      const plan = planOf(definition)
      assign(
        plan,
        plan.order.map(({ name }) => [name, undefined]),
      )
      edited = edited.filter((pair) => !plan.route(pair.key))
    },
    edit(change) {
      isRaw = true
      edited = editPairs(edited, change)
    },
  }

  function finish(): Outcome {
    const issues = base.isTooLarge ? [tooLarge()] : []
    const outcome = {
      pairs: withResets(),
      issues,
      edits,
      named: [],
      changed: [],
      keys: [],
      triggered: [],
      isRaw,
    }
    for (const each of edits.values()) describe(each, outcome)
    return outcome
  }

  return [transaction, finish]
}

function byField(plan: Plan, patch: Assignments, current: (name: string) => unknown): Assignments {
  return (plan.compounds as Compounds | undefined)?.byField(plan, patch, current) ?? patch
}

/** Resets each field or path whose `resetOn` has changed, and then those that depend on them. */
function applyResets(pairs: readonly Pair[], { before, named }: Edits): readonly Pair[] {
  const { plan } = before
  let waiting = plan.dependents.filter(
    (path) => !named.has(path) && !named.has(pathOf(plan, path)[0]),
  )
  while (waiting.length) {
    const after = readPairs(plan, pairs, before)
    const stale = waiting.filter(
      (path) =>
        after.groups[fieldAt(plan, path)?.index ?? -1] &&
        !hasChanged(before, after, path) &&
        isTriggered(before, after, path),
    )
    if (!stale.length) break
    const resets = byField(
      plan,
      stale.map((path) => [path, undefined]),
      (name) => valueAt(after, name, after.unruled),
    )
    pairs = patchPairs(plan, pairs, resets, [])
    waiting = waiting.filter((path) => !stale.includes(path))
  }
  return pairs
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
    const leaves = (plan.compounds as Compounds | undefined)?.leafOptions(
      plan,
      field,
      old,
      value,
      named,
    )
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

function fieldAt(plan: Plan, path: string): Field | undefined {
  return plan.fields.get(pathOf(plan, path)[0])
}

function isTriggered(before: Reading, after: Reading, path: string): boolean | undefined {
  const causes = before.plan.options.fields?.[path]?.resetOn
  return causes?.some((cause) => hasChanged(before, after, cause))
}

function hasChanged(before: Reading, after: Reading, path: string): boolean {
  return !equal(valueAt(before, path), valueAt(after, path, after.unruled))
}
