import { find } from '../wire/pairs'
import { childKey, type Nesting, segmentName } from '../wire/path'
import { type Format, overLimit } from './format'

const ZERO = 48
const NINE = 57
const INDEX = /^(?:0|[1-9]\d{0,8})$/

/** Whether a segment is a position in a list. */
export function isIndex(segment: string): boolean {
  if (segment === '' || segment.charCodeAt(0) > NINE) return false
  return segment.length === 1 ? segment.charCodeAt(0) >= ZERO : INDEX.test(segment)
}

/**
 * The names that a decoded key stands for in a format. `''` is "the next item", as in `a[]`. Only a
 * key that was escaped can hide anything in a name.
 */
export function pathOf(key: string, format: Format, wasEscaped: boolean): string[] {
  const { nesting, maxDepth } = format
  if (nesting && wasEscaped) return splitKey(key, nesting, maxDepth)
  if (nesting) return cutKey(key, nesting, maxDepth) ?? [key]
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
  const path = cutKey(key, nesting, maxDepth) ?? [key]
  return key.includes('%') ? path.map(segmentName) : path
}

function cutKey(key: string, nesting: Nesting, maxDepth: number): string[] | undefined {
  let open = find(key, '[', 0)
  let dot = nesting === 'dot' ? findDot(key, 0) : key.length
  let position = Math.min(open, dot)
  if (position === 0) return
  const path = [key.slice(0, position)]
  while (position < key.length) {
    const start = position + 1
    if (position === open) {
      const close = find(key, ']', start)
      open = find(key, '[', start)
      if (close >= open) return
      if (dot < close) dot = findDot(key, close)
      path.push(key.slice(start, close))
      position = close + 1
    } else if (position === dot) {
      dot = findDot(key, start)
      position = Math.min(open, dot)
      path.push(key.slice(start, position))
    } else return
    if (path.length > maxDepth + 1) throw overLimit(maxDepth, 'levels')
  }
  return path
}

/** The next dot that a name follows. Any other dot, as in `Inc.`, is text. */
function findDot(key: string, from: number): number {
  let dot = find(key, '.', from)
  while (dot < key.length && '.['.includes(key[dot + 1] ?? '.')) dot = find(key, '.', dot + 1)
  return dot
}

/** The key of a top-level name, with what would be read as nesting hidden as in any other name. */
export function rootKey(name: string, nesting: Nesting): string {
  return childKey('', name, nesting).slice(1, nesting === 'bracket' ? -1 : undefined)
}
