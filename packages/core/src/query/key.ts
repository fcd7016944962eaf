import { childKey, type Nesting, segmentName } from '../wire/path'
import { type Format, overLimit } from './format'

const DOT = 46
const ZERO = 48
const NINE = 57
const OPEN = 91
const CLOSE = 93
const PERCENT = 37
const INDEX = /^(?:0|[1-9]\d{0,8})$/

/** Whether a segment is a position in a list. */
export function isIndex(segment: string): boolean {
  if (segment === '' || segment.charCodeAt(0) > NINE) return false
  return segment.length === 1 ? segment.charCodeAt(0) >= ZERO : INDEX.test(segment)
}

/** The names that a decoded key stands for in a format. `''` is "the next item", as in `a[]`. */
export function pathOf(key: string, format: Format): string[] {
  if (format.nesting) return splitKey(key, format.nesting, format.maxDepth)
  const path = splitListKey(key)
  const item = path[1]
  return item !== undefined && format.arrayFormat === (item ? 'index' : 'bracket') ? path : [key]
}

/** Cuts the `[]` or `[0]` off a key: `a[b][0]` gives `['a[b]', '0']`. */
export function splitListKey(key: string): [name: string] | [name: string, item: string] {
  const open = key.endsWith(']') ? key.lastIndexOf('[') : -1
  if (open < 1) return [key]
  const item = key.slice(open + 1, -1)
  return item === '' || isIndex(item) ? [key.slice(0, open), item] : [key]
}

/**
 * Splits a key into names. `'dot'` reads both notations, as definitions do; with `'bracket'` a dot
 * is text. A key with unbalanced brackets is one name.
 */
export function splitKey(key: string, nesting: Nesting, maxDepth: number): string[] {
  const splitsDots = nesting === 'dot'
  const path: string[] = []
  let start = 0
  let state: 'name' | 'inside' | 'closed' = 'name'
  let hidesText = false
  for (let index = 0; index < key.length; index++) {
    const code = key.charCodeAt(index)
    if (code > CLOSE && state !== 'closed') continue
    if (state === 'inside') {
      if (code === OPEN) return [segmentName(key)]
      if (code === CLOSE) {
        path.push(key.slice(start, index))
        state = 'closed'
      }
    } else if (code === OPEN || (code === DOT && splitsDots)) {
      if (index === 0) return [segmentName(key)]
      if (state === 'name') path.push(key.slice(start, index))
      if (path.length > maxDepth) throw overLimit(maxDepth, 'levels')
      state = code === OPEN ? 'inside' : 'name'
      start = index + 1
    } else if (state === 'closed') return [segmentName(key)]
    if (code === PERCENT) hidesText = true
  }
  if (state === 'inside') return [segmentName(key)]
  if (state === 'name') path.push(key.slice(start))
  return hidesText ? path.map(segmentName) : path
}

/** The key of a top-level name, with what would be read as nesting hidden as in any other name. */
export function rootKey(name: string, nesting: Nesting): string {
  return childKey('', name, nesting).slice(1, nesting === 'bracket' ? -1 : undefined)
}
