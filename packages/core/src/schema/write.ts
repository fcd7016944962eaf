import { readBack, writeUnlessDefault } from '../codec/entries'
import { own } from '../codec/equality'
import { asText, fail, within } from '../codec/faults'
import type { Fault } from '../codec/shape'
import { replaceGroups } from '../wire/edit'
import { QueryError, type QueryIssue } from '../wire/error'
import { escapeEnd } from '../wire/escape'
import { LONG_LINK, tooLarge } from '../wire/limits'
import { formatWithinLimits, type Pair, parsePairs } from '../wire/pairs'
import { searchOf, splitUrl, withSearch } from '../wire/url'
import type { Field, Plan } from './plan'

/** Writes one field and validates it by reading it back. `undefined` is the default. */
export function writeField(field: Field, value: unknown, faults: Fault[]): Pair[] {
  const { name, shape, key, options } = field
  const known = faults.length
  let read: unknown
  const pairs = within(name, faults, () => {
    const written = writeUnlessDefault(shape, value, key, faults, shape.fallback, options)
    if (faults.length === known) read = readBack(shape, written, key, faults, shape.fallback)
    return written
  })
  // `null` resets a field that cannot hold it.
  if (value !== null || read === null) return pairs
  faults.length = known
  return writeField(field, undefined, faults)
}

/** Replaces the fields that `patch` names, in every spelling. One that is invalid is left alone. */
export function patchPairs(
  plan: Plan,
  pairs: readonly Pair[],
  patch: Iterable<readonly [name: string, value: unknown]>,
  faults: Fault[],
): Pair[] {
  const indexOf = (name: string): number => plan.fields.get(name)?.index ?? -1
  const replacements = new Map<Field | undefined, Pair[]>()
  for (const [name, value] of [...patch].sort(([a], [b]) => indexOf(a) - indexOf(b))) {
    const field = plan.fields.get(name)
    const known = faults.length
    const written = field
      ? writeField(field, value, faults)
      : fail(
          faults,
          'unknown-field',
          { key: name, text: asText(value) },
          'there is no such field',
          [name],
        )
    const accepted =
      faults.length === known
        ? written
        : field && plan.compounds?.withHeldText(plan, pairs, field, value)
    if (!accepted) continue
    faults.length = known
    replacements.set(field, accepted)
  }
  const patched = replaceGroups(pairs, (pair) => plan.route(pair.key)?.field, replacements)
  // An old pair of ours may have become the last one. Someone else's keeps its bytes.
  const last = patched.at(-1)
  if (last?.raw && plan.route(last.key))
    patched.splice(-1, 1, { ...last, raw: escapeEnd(last.raw) })
  return patched
}

/** A new link's query, in schema order. Throws for invalid values. */
export function writeValues(plan: Plan, values: object): string {
  const faults: Fault[] = []
  const pairs: Pair[] = []
  for (const field of plan.order) {
    for (const pair of writeField(field, own(values, field.name), faults)) pairs.push(pair)
  }
  const search = formatOrThrow(plan, pairs, faults)
  // A first key such as `/path` would make the text look like a URL.
  return searchOf(search) === search ? search : search.replaceAll('/', '%2F')
}

/** `url` with a patch applied and all else kept. Throws for invalid values. */
export function patchUrl(plan: Plan, url: string, patch: object): string {
  const before = parsePairs(splitUrl(url).search)
  const faults = before ? [] : [tooLarge()]
  const pairs =
    before && patchPairs(plan, plan.modernize?.(before) ?? before, Object.entries(patch), faults)
  const href = withSearch(url, formatOrThrow(plan, pairs ?? [], faults))
  // An empty href means "this URL, query included", which is not what an empty query asks for.
  return /^(?:#|$)/.test(href) && url.startsWith('?') ? `?${href}` : href
}

/** Formats a query that is about to be written, and adds an issue if it could not be read back. */
export function formatForWriting(pairs: readonly Pair[], issues: QueryIssue[]): string {
  const search = formatWithinLimits(pairs)
  if (search === undefined) issues.push(tooLarge())
  else if (process.env.NODE_ENV !== 'production' && search.length > LONG_LINK) {
    console.warn(`[querent] A query of ${search.length} characters is too long for some servers.`)
  }
  return search ?? ''
}

function formatOrThrow(plan: Plan, pairs: readonly Pair[], faults: Fault[]): string {
  if (!faults.length) plan.judge?.(pairs, faults)
  const search = formatForWriting(pairs, faults)
  const [first] = faults
  if (first) throw new QueryError(first.code, first.message, faults)
  return search
}
