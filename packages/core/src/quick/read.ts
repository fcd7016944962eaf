import { copy } from '../codec/equality'
import type { Entries, Entry, Fault } from '../codec/shape'
import { decodeQuickly } from '../query/escape'
import type { ParseResult } from '../schema/definition'
import type { Plan, Values } from '../schema/plan'
import { readField } from '../schema/read'
import { decodeText, wellFormed } from '../wire/escape'
import { LONG_LINK, MAX_DEPTH } from '../wire/limits'
import { find } from '../wire/pairs'
import type { Layout, Part } from './layout'

/** What a step gives at anything unusual. The general code then starts afresh. */
export const UNUSUAL: unique symbol = Symbol()

/** By slot: the value of a text, the items of a list, or the entries of an opaque field. */
type Found = unknown[]

/** Reads a link as the general code would, or gives `undefined`. */
export function readQuickly(layout: Layout, search: string): ParseResult<Values> | undefined {
  const { plan, parts } = layout
  const found = search.length > LONG_LINK ? undefined : scan(layout, wellFormed(search))
  if (!found) return
  const value = { ...plan.defaults }
  let needsDefaults = false
  for (const part of parts) {
    const read = part.kind === 'opaque' ? undefined : valueFound(part, found)
    if (read === UNUSUAL) return
    needsDefaults ||= read === undefined || (part.kind === 'object' && hasGap(part, found))
    value[part.name] = read === undefined ? copy(part.base) : read
  }
  const issues: Fault[] = []
  if (needsDefaults) {
    if (isStale(plan)) return
    // These come last, so that a link that is given up has run none of their transforms.
    for (const { kind, name, field, slot } of parts) {
      if (kind === 'opaque' && found[slot])
        value[name] = readField(field, found[slot] as Entries, issues)
    }
  }
  const ruled = withRules(plan, value)
  return ruled && { value: ruled, issues }
}

/** Whether a default function now gives another value than the one that was laid out. */
export function isStale({ probes }: Plan): boolean {
  return probes.some((hasChanged) => hasChanged())
}

/** A state after the rules on the object, unless it breaks one. */
export function withRules(plan: Plan, values: Values): Values | undefined {
  if (!plan.enforce) return values
  const broken: Fault[] = []
  const ruled = plan.enforce(values, [], broken)
  return broken.length ? undefined : ruled
}

/** The value of a pair's text. Blank text has rules of its own. */
export function decodeLeaf({ text: form }: Part, text: string): unknown {
  return text.trim() ? form?.decode(text) : undefined
}

function scan(layout: Layout, search: string): Found | undefined {
  const found: Found = new Array(layout.slots)
  // Each mark is looked for again only once it has been passed.
  let percent = -1
  let plus = -1
  for (let start = 0, end = 0; start < search.length; start = end + 1) {
    end = find(search, '&', start)
    const part = partAt(layout, search, start)
    if (!part) {
      if (end > start && !takeByRoute(layout, search.slice(start, end), found)) return
      continue
    }
    if (percent < start) percent = find(search, '%', start)
    if (plus < start) plus = find(search, '+', start)
    const raw = search.slice(start + part.lead.length, end)
    const text = percent < end || plus < end ? decodeQuickly(raw) : raw
    const item = part.kind === 'opaque' ? { key: part.field.key, text } : decodeLeaf(part, text)
    if (item === undefined) return
    if (part.kind !== 'text') append(found, part, item)
    else if (found[part.slot] === undefined) found[part.slot] = item
    else return
  }
  return found
}

/** The part whose pair starts here. Comparing a slice is quicker than `startsWith`. */
function partAt({ byInitial }: Layout, search: string, start: number): Part | undefined {
  const candidates = byInitial[search.charCodeAt(start)]
  if (!candidates) return
  for (const part of candidates) {
    if (search.slice(start, start + part.lead.length) === part.lead) return part
  }
}

/** Takes a pair that has no known lead, if it is someone else's or an opaque field's. */
function takeByRoute({ plan, parts }: Layout, pair: string, found: Found): boolean {
  const equals = find(pair, '=', 0)
  const key = decodeText(pair.slice(0, equals))
  if (key.length > MAX_DEPTH) return false
  const route = plan.route(key)
  if (!route) return true
  const part = parts[route.field.index] as Part
  if (part.kind !== 'opaque' || route.isAlias) return false
  const entry: Entry = { key, text: decodeText(pair.slice(equals + 1)), path: route.path }
  append(found, part, entry)
  return true
}

function append(found: Found, { slot }: Part, item: unknown): void {
  const items = found[slot] as unknown[] | undefined
  if (items) items.push(item)
  else found[slot] = [item]
}

/** What the link gives a part, or `undefined` if it does not mention it. */
function valueFound(part: Part, found: Found): unknown {
  const value = part.kind === 'object' ? objectOf(part, found) : found[part.slot]
  return value === undefined || value === UNUSUAL ? value : checked(part, value)
}

function objectOf({ members }: Part, found: Found): unknown {
  const values: Values = {}
  let isPresent = false
  let isWhole = true
  for (const member of members) {
    const read = valueFound(member, found)
    if (read === UNUSUAL) return read
    const value = read === undefined ? copy(member.base) : read
    if (value !== undefined) values[member.name] = value
    isPresent ||= read !== undefined
    isWhole &&= read !== undefined || !member.isRequired
  }
  if (isPresent) return isWhole ? values : UNUSUAL
}

/** A list or an object after its own checks. */
export function checked({ check }: Part, value: unknown): unknown {
  const result = check ? check(value) : value
  return result === undefined ? UNUSUAL : result
}

function hasGap(part: Part, found: Found): boolean {
  if (part.kind !== 'object') return found[part.slot] === undefined
  return part.members.some((member) => hasGap(member, found))
}
