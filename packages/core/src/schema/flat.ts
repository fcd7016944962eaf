// Most definitions are flat, and most links short and valid. These read and write such a link in
// one pass, with no pairs and no faults. At anything unusual they give `undefined`, and the general
// code starts afresh. Tests hold them to its results.
import { copy, equal, own } from '../codec/equality'
import type { Scalar } from '../codec/scalars'
import { attempt } from '../codec/single'
import { decodeText, encodeText, escapeEnd, wellFormed } from '../wire/escape'
import { LONG_LINK, MAX_DEPTH } from '../wire/limits'
import { find } from '../wire/pairs'
import type { Plan } from './plan'
import type { Values } from './read'

const NEEDS_NO_ESCAPE = /^[\w.-]+$/

/** A field that is one scalar, or a list of them under a repeated key. */
export interface FlatField extends Pick<Scalar, 'decode' | 'encode'> {
  readonly name: string
  /** What each of its pairs starts with: the key and `=`. */
  readonly lead: string
  /** The code of its first character. */
  readonly initial: number
  readonly fallback: unknown
  readonly isList: boolean
}

/** A definition's fields, if all are flat and no `migrate` rewrites its links. */
export function flatFieldsOf(plan: Plan): FlatField[] | undefined {
  if (plan.options.migrate) return
  const fields: FlatField[] = []
  for (const { name, key, shape, options } of plan.fields.values()) {
    const { scalar, fallback, child } = shape
    const isPlainKey = key.length <= MAX_DEPTH && NEEDS_NO_ESCAPE.test(key)
    if (!scalar || !isPlainKey || options.keepDefault) return
    const { decode, encode } = scalar
    fields.push({
      name,
      lead: `${key}=`,
      initial: key.charCodeAt(0),
      fallback,
      isList: Boolean(child),
      decode,
      encode,
    })
  }
  return fields
}

/** The state of a link that has no issues. */
export function readFlat(plan: Plan, fields: FlatField[], query: string): Values | undefined {
  if (query.length > LONG_LINK) return
  const search = wellFormed(query)
  const values: unknown[] = new Array(fields.length)
  let percent = -1
  let plus = -1
  for (let start = 0, end = 0; start < search.length; start = end + 1) {
    end = find(search, '&', start)
    const index = fieldAt(fields, search, start)
    const field = fields[index]
    if (!field) {
      const key = decodeText(search.slice(start, Math.min(find(search, '=', start), end)))
      if (key.length > MAX_DEPTH || plan.route(key)) return
      continue
    }
    if (percent < start) percent = find(search, '%', start)
    if (plus < start) plus = find(search, '+', start)
    const text = search.slice(start + field.lead.length, end)
    const value = field.decode(percent < end || plus < end ? decodeText(text) : text)
    const earlier = values[index] as unknown[] | undefined
    if (value === undefined) return
    if (earlier === undefined) values[index] = field.isList ? [value] : value
    else if (field.isList) earlier.push(value)
  }
  const state = { ...plan.defaults }
  fields.forEach(({ name, fallback }, index) => {
    state[name] = values[index] === undefined ? copy(fallback) : values[index]
  })
  return plan.rules?.check(state).error ? undefined : state
}

/** The query of values that are valid. */
export function writeFlat(plan: Plan, fields: FlatField[], values: object): string | undefined {
  const state = { ...plan.defaults }
  let search = ''
  for (const { name, lead, fallback, isList, decode, encode } of fields) {
    const value = own(values, name)
    if (value === undefined || equal(value, fallback)) continue
    const items = isList ? value : [value]
    if (!Array.isArray(items) || !items.length) return
    const readBack: unknown[] = []
    for (const item of items) {
      const text = attempt(encode, item)
      if (text === undefined || search.length + text.length > LONG_LINK) return
      const read = decode(text)
      if (read === undefined) return
      readBack.push(read)
      search += (search && '&') + lead + encodeText(text)
    }
    if (plan.rules) state[name] = isList ? readBack : readBack[0]
  }
  return search.length > LONG_LINK || plan.rules?.check(state).error ? undefined : escapeEnd(search)
}

/** The index of the field whose pair starts here. Comparing a slice is quicker than `startsWith`. */
function fieldAt(fields: FlatField[], search: string, start: number): number {
  const code = search.charCodeAt(start)
  return fields.findIndex(
    ({ initial, lead }) => initial === code && search.slice(start, start + lead.length) === lead,
  )
}
