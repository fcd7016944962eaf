import type { Assignments } from '../schema/compounds'
import type { QueryDefinition } from '../schema/definition'
import { type Plan, planOf } from '../schema/plan'
import { editPairs } from '../wire/edit'
import { QueryError } from '../wire/error'
import { formatPairs, type Pair } from '../wire/pairs'
import { assign, type Edits, startEdits } from './edits'
import { type Outcome, outcomeOf, type Proposal } from './outcome'
import { type Reading, readPairs, valueAt } from './reading'
import { applyResets } from './resets'
import type { Reader, Snapshot } from './snapshot'
import type { Transaction } from './types'

/** The write of all that `run` does. Its patches may name paths. */
export function transacting(run: (tx: Transaction) => void): Proposal {
  return (base, read) => {
    const [transaction, finish] = openTransaction(base, read)
    if ((run(transaction) as unknown) instanceof Promise) {
      throw new QueryError(
        'async-transaction',
        'A transaction cannot be async: await first, then write.',
      )
    }
    return finish()
  }
}

/** Opens a transaction on `base`. It changes nothing outside itself: `finish` gives the result. */
export function openTransaction(
  base: Snapshot,
  read: Reader,
): [Transaction, finish: () => Outcome] {
  let edited = base.pairs
  let isRaw = false
  const byPlan = new Map<Plan, Edits>()

  function apply(source: Plan, patch: Assignments): void {
    let edits = byPlan.get(source)
    if (!edits) {
      ;[edits, edited] = startEdits(read(source, base), edited)
      byPlan.set(source, edits)
    }
    edited = assign(edits, edited, patch, (name) => valueAt(soFar(source), name))
  }

  const withResets = (): readonly Pair[] => [...byPlan.values()].reduce(applyResets, edited)

  /** With the values as they were given: before the rules, and even if they were refused. */
  function soFar(source: Plan): Reading {
    const before = read(source, base)
    const reading = readPairs(before.plan, withResets(), before)
    const assigned = byPlan.get(source)?.assigned
    if (!assigned) return reading
    const values = { ...reading.unruled }
    for (const [name, { value, faults }] of assigned) if (faults.length) values[name] = value
    return { ...reading, values, state: () => ({ ...reading.defaults, ...values }) }
  }

  const get = <State>(definition: QueryDefinition<State>): State =>
    soFar(planOf(definition)).state() as State

  const transaction: Transaction = {
    get search() {
      return formatPairs(withResets())
    },
    get,
    set(definition, update) {
      const patch = typeof update === 'function' ? update(get(definition)) : update
      apply(planOf(definition), Object.entries(patch ?? {}))
    },
    reset(definition) {
      const plan = planOf(definition)
      apply(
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

  return [transaction, () => ({ ...outcomeOf(base, edited, [...byPlan.values()]), isRaw })]
}
