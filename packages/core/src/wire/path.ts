import { percent } from './escape'
import { MAX_DEPTH } from './limits'

/** How the keys of nested values are written: `price.min` or `price[min]`. */
export type Nesting = 'dot' | 'bracket'

/**
 * Splits a key in either notation: `a.b[c][]` gives `['a', 'b', 'c', '']`. A dot inside brackets is
 * text, and a key with unbalanced brackets is one segment. Stops one segment past `maxDepth`.
 */
export function splitPath(key: string, maxDepth: number = MAX_DEPTH): string[] {
  let position = key.search(/[.[]/)
  if (position < 1) return [key]
  const path = [key.slice(0, position)]
  const segment = /\[([^[\]]*)\]|\.([^.[]*)/y
  while (position < key.length && path.length <= maxDepth + 1) {
    segment.lastIndex = position
    const match = segment.exec(key)
    if (!match) return [key]
    path.push(match[1] ?? match[2] ?? '')
    position = segment.lastIndex
  }
  return path
}

/** The key of `name` inside `parent`. What would end the segment early is hidden as `%XX` text. */
export function childKey(parent: string, name: string, nesting?: Nesting): string {
  return nesting === 'bracket'
    ? `${parent}[${name.replace(/[[\]]|%(?=2[5E]|5[BD])/g, percent)}]`
    : `${parent}.${name.replace(/[.[\]]|%(?=2[5E]|5[BD])/g, percent)}`
}

/** The name that {@link childKey} wrote as `segment`. */
export function segmentName(segment: string): string {
  return segment.includes('%') ? segment.replace(/%(?:2[5E]|5[BD])/g, decodeURIComponent) : segment
}
