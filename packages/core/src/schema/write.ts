import { readBack, writeUnlessDefault } from '../codec/entries'
import { equal, own } from '../codec/equality'
import { asText, fail, toIssue } from '../codec/faults'
import type { Entries, Fault } from '../codec/shape'
import { replaceGroups } from '../wire/edit'
import { QueryError, type QueryIssue } from '../wire/error'
import { LONG_LINK, tooLarge } from '../wire/limits'
import { formatWithinLimits, type Pair } from '../wire/pairs'
import { searchOf } from '../wire/url'
import type { Field, Plan } from './plan'
import { enforceRules, migrated, readPairs, type Values } from './read'

/** A field's value as pairs, and what a reload would make of them. */
interface Written {
  readonly pairs: Pair[]
  readonly value: unknown
}

/** Writes one field and validates it by reading it back. `undefined` is the default. */
function writeField(field: Field, value: unknown, faults: Fault[]): Written {
  const { shape, key, options } = field
  const found: Fault[] = []
  const pairs = writeUnlessDefault(shape, value, key, found, shape.fallback, options)
  const read = found.length ? undefined : readBack(shape, pairs, key, found, shape.fallback)
  const written = { pairs, value: read === undefined ? shape.fallback : read }
  // `null` resets a field that cannot hold it.
  if (value === null && written.value !== null) return writeField(field, undefined, faults)
  for (const fault of found) faults.push({ ...fault, path: [field.name, ...fault.path] })
  return written
}

/** A new link's query, in schema order. Throws for invalid values. */
export function writeValues(plan: Plan, values: object): string {
  const faults: Fault[] = []
  const pairs: Pair[] = []
  const state: Values = {}
  const groups: (Entries | undefined)[] = []
  for (const field of plan.fields.values()) {
    const written = writeField(field, own(values, field.name), faults)
    for (const pair of written.pairs) pairs.push(pair)
    if (!plan.rules) continue
    state[field.name] = written.value
    groups[field.index] = written.pairs[0] && (written.pairs as [Pair])
  }
  if (!faults.length) enforceRules(plan, state, groups, faults)
  const issues = faults.map(toIssue)
  const search = formatForWriting(pairs, issues)
  throwIfAny(issues)
  // A first key such as `/path` would make the text look like a URL.
  return pairs[0]?.key.includes('/') && searchOf(search) !== search
    ? search.replaceAll('/', '%2F')
    : search
}

/** Replaces the fields that `patch` names, in every spelling. One that is invalid is left alone. */
export function patchPairs(
  plan: Plan,
  pairs: readonly Pair[],
  patch: object,
  faults: Fault[],
): Pair[] {
  const replacements = new Map<Field | undefined, Pair[]>()
  for (const [name, value] of Object.entries(patch)) {
    if (plan.fields.has(name)) continue
    fail(faults, 'unknown-field', { key: name, text: asText(value) }, 'there is no such field', [
      name,
    ])
  }
  for (const field of plan.fields.values()) {
    if (!Object.hasOwn(patch, field.name)) continue
    const known = faults.length
    const written = writeField(field, own(patch, field.name), faults)
    if (faults.length === known) replacements.set(field, written.pairs)
  }
  return replaceGroups(pairs, (pair) => plan.route(pair.key)?.field, replacements)
}

/**
 * Makes a link say what its reader sees, ready for a patch: old spellings become current, and text
 * that a rule overrode goes, or the patch could bring it back to life.
 */
export function modernize(plan: Plan, pairs: readonly Pair[]): readonly Pair[] {
  const current = migrated(plan, pairs, [])
  const aliased = current.map((pair) => plan.route(pair.key)).filter((route) => route?.isAlias)
  if (!plan.rules && !aliased.length) return current
  const { value, unruled } = readPairs(plan, pairs)
  const outdated = Object.entries(value).filter(
    ([name]) =>
      !equal(value[name], unruled[name]) || aliased.some((route) => route?.field.name === name),
  )
  return patchPairs(plan, current, Object.fromEntries(outdated), [])
}

/** Formats a query that is about to be written, and adds an issue if it could not be read back. */
export function formatForWriting(pairs: readonly Pair[], issues: QueryIssue[]): string {
  const search = formatWithinLimits(pairs)
  if (search === undefined) issues.push(tooLarge())
  else if (search.length > LONG_LINK && process.env.NODE_ENV !== 'production') {
    console.warn(`[querent] A query of ${search.length} characters is too long for some servers.`)
  }
  return search ?? ''
}

/** Throws the error for values that cannot be written. */
export function throwIfAny(issues: readonly QueryIssue[]): void {
  const [first] = issues
  if (first) throw new QueryError(first.code, first.message, issues)
}
