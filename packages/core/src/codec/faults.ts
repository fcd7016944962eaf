import type { IssueCode, QueryIssue } from '../wire/error'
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
  faults.push({ code, path, key, text, reason })
}

/** The public form of a fault. */
export function toIssue({ code, path, key, text, reason }: Fault): QueryIssue {
  return { code, path, key, text, message: `${key}="${text.slice(0, QUOTED_LENGTH)}": ${reason}` }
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
  let index = faults.length
  const result = step()
  for (; index < faults.length; index++) faults[index]?.path.unshift(segment)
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
