import { writeSimple } from './simple'
import { type StringifyOptions, Writer } from './writer'

/**
 * Writes an object, a `Map`, a `Query` or a `URLSearchParams` as query text: the inverse of `parse`. `null` is
 * a bare key and a date is ISO text; `undefined`, functions and inherited properties are left out.
 *
 * @example
 * stringify({ tag: ['a', 'b'], q: 'red hat' }) // 'tag=a&tag=b&q=red%20hat'
 * stringify({ price: { min: 10 } }, { nesting: 'dot', prefix: true }) // '?price.min=10'
 */
export function stringify(values: object | null | undefined, options?: StringifyOptions): string {
  if (values === null || values === undefined) return ''
  const simple = options ? undefined : writeSimple(values)
  return simple ?? new Writer(options ?? {}).writeAll(values).toString()
}
