import { summary } from '../codec/check'
import type { ShapeFactory } from '../codec/custom'
import { fail } from '../codec/faults'
import { listShape } from '../codec/list'
import type { Scalar } from '../codec/scalars'
import type { Shape } from '../codec/shape'
import { singleShape } from '../codec/single'
import { type BuilderOptions, type Field, field } from './field'

/** One column of a sort, in the form that TanStack Table has too. */
export interface SortItem<Id extends string = string> {
  id: Id
  desc: boolean
}

/** What {@link sort} takes. */
export interface SortOptions<Id extends string> extends BuilderOptions<SortItem<Id>[]> {
  /** Spells each direction out, after this: `'.'` gives `price.desc,name.asc`. */
  separator?: string
}

// A space is what an unescaped `+` decodes to.
const SIGN = /^[-+ ]/

/**
 * The columns to sort by, in order, as in `-price,name`. It gives only `ids`, each at most once.
 *
 * @example
 * const order = f.sort(['name', 'price'], { default: [{ id: 'name', desc: false }] })
 */
export function sort<const Id extends string>(
  ids: readonly Id[],
  { separator, default: fallback = [], ...options }: NoInfer<SortOptions<Id>> = {},
): Field<SortItem<Id>[]> {
  const item = singleShape(itemScalar(ids, separator))
  // As in `sort=price,desc&sort=name,asc`, where a comma cannot also part the items.
  const arrayFormat = separator?.includes(',') ? 'repeat' : 'comma'
  const build: ShapeFactory = ({ context }) => eachOnce(listShape(item, { arrayFormat, context }))
  return field(build, { ...options, default: fallback })
}

function itemScalar(ids: readonly string[], separator: string | undefined): Scalar {
  const spell = ({ id, desc }: SortItem): string => {
    if (separator) return id + separator + (desc ? 'desc' : 'asc')
    return (desc ? '-' : SIGN.test(id) ? '+' : '') + id
  }
  const split = (text: string): SortItem => {
    const desc = separator ? text.endsWith(`${separator}desc`) : text.startsWith('-')
    if (!separator) return { id: text.replace(SIGN, ''), desc }
    const suffix = spell({ id: '', desc })
    return { id: text.endsWith(suffix) ? text.slice(0, -suffix.length) : text, desc }
  }
  const isKnown = ({ id, desc }: SortItem): boolean => ids.includes(id) && typeof desc === 'boolean'
  return {
    type: 'custom',
    expected: `a sort by one of ${ids.join(', ')}`,
    decode(text) {
      const item = split(text)
      return isKnown(item) ? item : undefined
    },
    encode: (item) => (isKnown(item as SortItem) ? spell(item as SortItem) : undefined),
  }
}

function eachOnce(list: Shape): Shape {
  return {
    ...list,
    isPickedWhole: true,
    read(entries, faults) {
      const items = list.read(entries, faults) as SortItem[] | undefined
      const seen = new Set<string>()
      const first = items?.filter(({ id }) => !seen.has(id) && seen.add(id))
      if (first?.length !== items?.length) {
        fail(faults, 'invalid-value', summary(entries), 'expected each column at most once')
      }
      return first
    },
  }
}
