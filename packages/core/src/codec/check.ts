import type { IssueCode } from '../wire/error'
import { fail } from './faults'
import type { Entries, Shape } from './shape'

/** One complaint of a validator. */
export interface Complaint {
  readonly message: string
  readonly path?: readonly PropertyKey[]
}

/** A validator's answer, in the form of zod's `safeParse`. */
export interface Verdict {
  readonly data?: unknown
  readonly error?: { readonly issues: readonly Complaint[] }
  /** Set when the complaints have a more exact cause than a refused value. */
  readonly code?: IssueCode
}

/** Validates a value, and may convert it. Never throws. */
export type Check = (value: unknown) => Verdict

/** Passes what `inner` reads through `check`. */
export function checkedShape(inner: Shape, check: Check | undefined): Shape {
  if (!check) return inner
  return {
    ...inner,
    read(entries, faults, base) {
      const value = inner.read(entries, faults, base)
      if (value === undefined) return
      const { data, error, code = 'invalid-value' } = check(value)
      if (!error) return data
      const reason = error.issues.map((complaint) => complaint.message).join('; ')
      return fail(faults, code, summary(inner.child ? entries : [entries[0]]), reason)
    },
  }
}

/** One pair that stands for several in a message: the first key, and the texts that it has. */
export function summary(entries: Entries): Entries[0] {
  const { key } = entries[0]
  return { key, text: entries.flatMap((entry) => (entry.key === key ? entry.text : [])).join() }
}
