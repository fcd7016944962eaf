import { copy } from '../codec/equality'
import { within } from '../codec/faults'
import type { Entries, Entry, Fault } from '../codec/shape'
import { tooLarge } from '../wire/limits'
import type { Pair } from '../wire/pairs'
import type { Field, Groups, Plan, Values } from './plan'

/** Sorts the pairs of a query, or of one that was too large (`undefined`), by their field. */
export function groupByField(
  plan: Plan,
  pairs: readonly Pair[] | undefined,
  faults: Fault[],
): Groups {
  faults.push(...plan.faults)
  if (!pairs) faults.push(tooLarge())
  const groups: [Entry][] = []
  for (const pair of plan.upgrade?.(pairs ?? [], faults) ?? pairs ?? []) {
    const route = plan.route(pair.key)
    if (!route) continue
    const { field, path } = route
    const entry = path ? { key: pair.key, text: pair.text, path } : pair
    const group = groups[field.index]
    if (group) group.push(entry)
    else groups[field.index] = [entry]
  }
  return groups
}

/** Reads one field. Never throws: what is missing or bad gives a copy of the default. */
export function readField(
  { name, shape }: Field,
  entries: Entries | undefined,
  faults: Fault[],
): unknown {
  const value = entries && within(name, faults, () => shape.read(entries, faults, shape.fallback))
  return value === undefined ? copy(shape.fallback) : value
}

/** Reads every field alone, before the rules on the object. */
export function readFields(plan: Plan, groups: Groups, faults: Fault[]): Values {
  const values = { ...plan.defaults }
  for (const field of plan.order) values[field.name] = readField(field, groups[field.index], faults)
  return values
}
