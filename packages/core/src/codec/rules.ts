import type { Pair } from '../wire/pairs'
import type { Check, Verdict } from './check'
import { copy, equal, own } from './equality'
import { fail } from './faults'
import type { Fault, Member, Shape } from './shape'

type Values = Record<string, unknown>

/** The refinements on an object, and what is needed to enforce them. */
export interface Rules {
  readonly check: Check
  readonly members: readonly Member[]
  /** Members of the schema that this definition does not read. */
  readonly omitted?: readonly string[]
}

/**
 * Enforces an object's refinements, which may change it. One that fails resets the member that its path names. If it
 * names none, or that does not help, all members are reset.
 */
export function applyRules(
  rules: Rules,
  values: Values,
  defaults: Values | undefined,
  faults: Fault[],
  pairOf: (name: string) => Pair,
): Values | undefined {
  const { data, error, code = 'broken-rule' } = verdictOn(rules, values)
  if (!error) return { ...(data as Values) }
  const reset = { ...values }
  let resetsAll = false
  for (const { message, path = [] } of error.issues) {
    const name = String(path[0])
    const member = rules.members.find((candidate) => candidate.name === name)
    fail(faults, code, pairOf(name), message, [...path] as string[])
    if (member) reset[name] = copy(defaults ? own(defaults, name) : member.shape.fallback)
    if (!member || (!defaults && member.shape.required)) resetsAll = true
  }
  if (resetsAll || equal(reset, values)) return copy(defaults)
  const second = verdictOn(rules, reset)
  return second.error ? copy(defaults) : { ...(second.data as Values) }
}

/** A rule is written for a complete object, so it does not apply while it needs what is missing. */
function verdictOn({ check, members, omitted = [] }: Rules, values: Values): Verdict {
  const missing = members
    .filter(({ name, shape }) => isIncomplete(shape, own(values, name)))
    .map(({ name }) => name)
    .concat(omitted)
  if (!missing.length) return check(values)
  let needsMissing = false
  const watched = new Proxy(values, {
    get(target, name: string) {
      needsMissing ||= missing.includes(name)
      return target[name]
    },
  })
  const verdict = check(watched)
  return needsMissing ? { data: values } : verdict
}

function isIncomplete({ required, members = [] }: Shape, value: unknown): boolean {
  if (!required || value === null) return false
  return (
    value === undefined || members.some(({ name, shape }) => isIncomplete(shape, own(value, name)))
  )
}
