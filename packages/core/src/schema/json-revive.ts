import type { Check, Complaint, Verdict } from '../codec/check'
import { own } from '../codec/equality'

/** For each type that JSON lacks: how to rebuild it from what plain JSON holds. */
const REVIVERS: Readonly<Record<string, (data: unknown) => unknown>> = {
  date: (text) =>
    typeof text === 'string' && /^[+-]?\d{4,6}-.+Z$/.test(text) ? new Date(text) : undefined,
  bigint: (text) => (typeof text === 'string' && /^-?\d+$/.test(text) ? BigInt(text) : undefined),
  set: (items) => (Array.isArray(items) ? new Set(items) : undefined),
}

/**
 * Validates again after rebuilding each part that was refused for being text or an array. Gives the
 * data as rebuilt, and the last verdict.
 */
export function revived(data: unknown, check: Check): [data: unknown, verdict: Verdict] {
  const holder = { data }
  let verdict = check(data)
  while (verdict.error?.issues.filter((complaint) => revive(holder, complaint)).length) {
    verdict = check(holder.data)
  }
  return [holder.data, verdict]
}

function revive(holder: object, complaint: Complaint & { expected?: string }): boolean {
  const path = ['data', ...(complaint.path ?? [])].map(String)
  const name = path.pop() as string
  const parent = path.reduce(own, holder)
  const rebuild = own(REVIVERS, complaint.expected ?? '') as
    | ((data: unknown) => unknown)
    | undefined
  const part = own(parent, name)
  // zod gives the items of a set no path of their own, so a complaint about one points at the set.
  const revived = part instanceof Set ? reviveItems(part, rebuild) : rebuild?.(part)
  return revived !== undefined && Reflect.set(parent as object, name, revived)
}

function reviveItems(
  items: Set<unknown>,
  rebuild?: (data: unknown) => unknown,
): Set<unknown> | undefined {
  const revived = [...items].map((item) => rebuild?.(item))
  return revived.length && !revived.includes(undefined) ? new Set(revived) : undefined
}
