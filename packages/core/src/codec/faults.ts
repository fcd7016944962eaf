import type { IssueCode } from '../wire/error'
import { MAX_PAIRS } from '../wire/limits'
import type { Pair } from '../wire/pairs'
import { isPlainObject } from './equality'
import type { Fault } from './shape'

const QUOTED_LENGTH = 100

/** Records a fault. Gives `undefined`, which is what a failed read returns. */
export function fail(
  faults: Fault[],
  code: IssueCode,
  { key, text }: Pair,
  reason: string,
  path: (string | number)[] = [],
): undefined {
  const message = `${key}="${text.slice(0, QUOTED_LENGTH)}": ${reason}`
  // A comma list can hold half a million bad items, and a fault for each would fill the heap.
  if (faults.length < MAX_PAIRS) faults.push({ code, path, key, text, reason, message })
}

/** Records that `value` cannot be written. Gives no pairs, which is what a failed write returns. */
export function refuse(
  faults: Fault[],
  key: string,
  value: unknown,
  reason: string,
  code: IssueCode = 'invalid-value',
): Pair[] {
  fail(faults, code, { key, text: asText(value) }, reason)
  return []
}

/** Runs a step on one part of a value, and puts `segment` in front of its faults' paths. */
export function within<Result>(
  segment: string | number,
  faults: Fault[],
  step: () => Result,
): Result {
  const known = faults.length
  const result = step()
  for (let index = known; index < faults.length; index++) faults[index]?.path.unshift(segment)
  return result
}

/** The obvious text of any value. Never throws. */
export function asText(value: unknown): string {
  try {
    if (value instanceof Date) return value.toISOString()
    return isPlainObject(value) ? JSON.stringify(value) : String(value)
  } catch {
    return typeof value
  }
}
