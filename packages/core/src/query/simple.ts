// `parse` and `stringify` with no options. Most calls are these, and asking nothing per pair is
// what makes them quick. Tests hold them to the results of the general code.
import { MAX_LENGTH, MAX_PAIRS } from '../wire/limits'
import { find } from '../wire/pairs'
import { decodeQuickly, encodeQuickly } from './escape'
import { overLimit } from './format'
import { emptyRecord } from './tree'

/** Reads flat query text. */
export function readSimple(text: string): Record<string, string | string[]> {
  const result = emptyRecord<string | string[]>()
  let equals = -1
  let percent = find(text, '%', 0)
  let plus = find(text, '+', 0)
  let pairs = 0
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = find(text, '&', start)
    if (end === start) continue
    if (++pairs > MAX_PAIRS) throw overLimit(MAX_PAIRS, 'pairs')
    if (equals < start) equals = find(text, '=', start)
    let key = text.slice(start, Math.min(equals, end))
    let value = equals < end ? text.slice(equals + 1, end) : ''
    if (percent < end || plus < end) {
      if (percent < equals || plus < equals) key = decodeQuickly(key)
      value = decodeQuickly(value)
      if (percent < end) percent = find(text, '%', end)
      if (plus < end) plus = find(text, '+', end)
    }
    const earlier = result[key]
    if (earlier === undefined) result[key] = value
    else if (typeof earlier === 'string') result[key] = [earlier, value]
    else earlier.push(value)
  }
  return result
}

/** Writes text, numbers, booleans and lists of them. For anything else, gives `undefined`. */
export function writeSimple(values: object): string | undefined {
  if (typeof values !== 'object' || Symbol.iterator in values) return
  let text = ''
  let pairs = 0
  for (const name in values) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 optimises this form away inside for-in
    if (!Object.prototype.hasOwnProperty.call(values, name)) continue
    const value: unknown = values[name as keyof object]
    if (value === undefined) continue
    if (pairs === 0 && name.includes('/')) return
    const key = encodeQuickly(name)
    const isList = Array.isArray(value)
    const count = isList ? value.length : 1
    for (let index = 0; index < count; index++) {
      const item = simpleText(isList ? value[index] : value)
      if (item === undefined) return
      if (pairs++ > 0) text += '&'
      text += key
      text += '='
      text += item
      if (pairs > MAX_PAIRS || text.length > MAX_LENGTH) return
    }
  }
  return text
}

function simpleText(value: unknown): string | undefined {
  if (typeof value === 'string') return encodeQuickly(value)
  if (typeof value === 'boolean') return value ? 'true' : 'false'
  // From 1e21 on, a number is written with a `+`.
  return typeof value === 'number' && Math.abs(value) < 1e21 ? `${value}` : undefined
}
