import { copy, equal, isPlainObject, own } from '../codec/equality'
import type { Fault } from '../codec/shape'
import { encodeQuickly } from '../query/escape'
import type { Values } from '../schema/plan'
import { writeField } from '../schema/write'
import { encodeText, escapeEnd } from '../wire/escape'
import { LONG_LINK, MAX_DEPTH } from '../wire/limits'
import type { Layout, Part } from './layout'
import { checked, decodeLeaf, isStale, UNUSUAL, withRules } from './read'

/** The query so far. A last text that may end in punctuation is kept apart, for the escape at the end. */
interface Output {
  head: string
  last: string
}

/** Writes valid values as the general code would, or gives `undefined`. */
export function writeQuickly({ plan, parts }: Layout, values: object): string | undefined {
  if (isStale(plan)) return
  const output: Output = { head: '', last: '' }
  const state = plan.enforce && { ...plan.defaults }
  for (const part of parts) {
    const value = own(values, part.name)
    // A rule needs each field's value, which only the general code reads back for an opaque one.
    if (part.kind === 'opaque' && state) return
    const read =
      part.kind === 'opaque' ? writeOpaque(part, value, output) : write(part, value, output)
    if (read === UNUSUAL) return
    if (state && read !== undefined) state[part.name] = read
  }
  if (state && !withRules(plan, state)) return
  const search = output.last ? output.head + escapeEnd(output.last) : output.head
  return search.length > LONG_LINK ? undefined : search
}

/** Gives what a reload would make of the pairs that it adds, or `undefined` if it adds none. */
function write(part: Part, value: unknown, output: Output): unknown {
  if (value === undefined) return
  if (part.kind === 'text') return isBase(part, value) ? undefined : writeText(part, value, output)
  return part.kind === 'list' ? writeList(part, value, output) : writeObject(part, value, output)
}

function writeText(part: Part, value: unknown, output: Output): unknown {
  const text = part.text?.encode(value)
  if (text === undefined || output.head.length + text.length > LONG_LINK) return UNUSUAL
  const accept = isSafe(value) && part.text?.accept
  if (accept) append(output, part.lead + text, '')
  else append(output, part.lead, encodeQuickly(text))
  const read = accept ? accept(value) : decodeLeaf(part, text)
  return read === undefined ? UNUSUAL : read
}

function writeList(part: Part, items: unknown, output: Output): unknown {
  if (equal(items, part.base)) return
  if (!Array.isArray(items) || !items.length) return UNUSUAL
  const readBack: unknown[] = []
  for (const item of items) {
    const read = writeText(part, item, output)
    if (read === UNUSUAL) return read
    readBack.push(read)
  }
  return checked(part, readBack)
}

function writeObject(part: Part, value: unknown, output: Output): unknown {
  const { members, base } = part
  if (!isPlainObject(value)) return value === base ? undefined : UNUSUAL
  const readBack: Values = {}
  let given = 0
  let written = 0
  for (const member of members) {
    const isGiven = Object.hasOwn(value, member.name)
    const read = isGiven ? write(member, value[member.name], output) : undefined
    if (read === UNUSUAL || (read === undefined && member.isRequired)) return UNUSUAL
    const result = read === undefined ? copy(member.base) : read
    if (result !== undefined) readBack[member.name] = result
    if (isGiven) given++
    if (read !== undefined) written++
  }
  // Other keys may have to be refused, and an object that has no pairs may need a marker.
  if (given !== Object.keys(value).length) return UNUSUAL
  if (!written) return equal(value, base) ? undefined : UNUSUAL
  if (part.hasSpelledDefault && equal(readBack, base)) return UNUSUAL
  return checked(part, readBack)
}

function writeOpaque({ field }: Part, value: unknown, output: Output): unknown {
  const faults: Fault[] = []
  for (const { key, text } of writeField(field, value, faults)) {
    if (key.length > MAX_DEPTH || output.head.length + text.length > LONG_LINK) return UNUSUAL
    if (key.includes('/')) return UNUSUAL
    append(output, `${encodeText(key)}=`, encodeText(text))
  }
  return faults.length ? UNUSUAL : undefined
}

function append(output: Output, lead: string, escaped: string): void {
  output.head = output.head ? `${output.head}${output.last}&${lead}` : lead
  output.last = escaped
}

function isBase({ base }: Part, value: unknown): boolean {
  return typeof value === 'object' ? equal(value, base) : Object.is(value, base)
}

/** Whether a value's text is sure to need no escape. */
function isSafe(value: unknown): boolean {
  return typeof value === 'boolean' || (typeof value === 'number' && Math.abs(value) < 2 ** 53)
}
