import type { Codec, ShapeFactory } from '../codec/custom'
import { listShape } from '../codec/list'
import type { Shape } from '../codec/shape'
import { QueryError } from '../wire/error'
import { assertSeparator } from '../wire/separator'
import {
  type BuilderOptions,
  between,
  type Defaulted,
  type Field,
  field,
  shapeOfField,
} from './field'

/** What {@link list} takes. */
export interface ListOptions<Item> extends BuilderOptions<Item[]> {
  /** Joins the items in one key: `'|'` gives `a=1|2`. An item may still hold any text. */
  separator?: string
  minLength?: number
  maxLength?: number
}

type Present<Item> = Exclude<Item, undefined>

/**
 * A list of another field's values. A bad item is dropped alone.
 *
 * @example
 * const tags = f.list(f.string(), { default: [] })
 */
export function list<Item>(
  item: Codec<Item>,
  options: NoInfer<ListOptions<Present<Item>> & Defaulted<Present<Item>[]>>,
): Field<Present<Item>[]>
export function list<Item>(
  item: Codec<Item>,
  options?: NoInfer<ListOptions<Present<Item>>>,
): Field<Present<Item>[] | undefined>
export function list(
  item: Codec<unknown>,
  { separator, minLength, maxLength, ...options }: ListOptions<unknown> = {},
): Field<unknown> {
  const build: ShapeFactory = (format, name) => {
    const shape = shapeOfField(item, format, name)
    if (process.env.NODE_ENV !== 'production') assertJoinable(shape, separator, name)
    return listShape(shape, separator ? { ...format, arrayFormat: 'comma', separator } : format)
  }
  return field(build, options, (items) => between(items.length, minLength, maxLength, ' items'))
}

function assertJoinable(item: Shape, separator: string | undefined, name: string): void {
  if (separator === undefined) return
  assertSeparator(separator, name)
  if (!item.child) return
  throw new QueryError(
    'unsupported-type',
    `The separator of "${name}" cannot join lists or objects, which have keys of their own. Leave it out.`,
  )
}
