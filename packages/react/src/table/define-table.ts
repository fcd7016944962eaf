import type {
  Codec,
  FieldOptions,
  QueryDefinition,
  QueryOptions,
  UpdateOptions,
} from '@querent/core'
import { int, list, oneOf, pageIndex, sort, string } from '@querent/core/fields'
import { planOf } from '@querent/core/internal'
import { defineQuery, QueryError } from '@querent/core/mini'
import type { FilterFields, TableDefinition, TableFields, TableOptions } from './types'

type Definition = QueryDefinition<Record<string, unknown>>
type OptionsByField = Readonly<Record<string, FieldOptions | undefined>>

const TYPED = ['string', 'number', 'bigint', 'date']

/**
 * The definition of a table: `page`, `size`, `sort`, `q`, `hide`, and a key for each filter.
 * A server can call it too, in a React Server Component as well.
 *
 * @example
 * const people = defineTable({
 *   sort: ['name', 'age'],
 *   filters: { name: f.string(), age: f.range(f.int()) },
 *   pageSize: 20,
 * })
 * people.parse('?sort=-age&page=2').page // 1
 */
export function defineTable<
  const SortId extends string = never,
  const HideId extends string = string,
  Filters extends FilterFields<Filters> = Record<never, never>,
>(
  options?: TableOptions<SortId, HideId, Filters>,
): TableDefinition<NoInfer<TableFields<SortId, HideId, Filters>>>
export function defineTable({
  sort: sortIds = [],
  defaultSort = [],
  hide: hideIds,
  defaultHide = [],
  filters = {},
  pageSize = 10,
  maxPageSize = Math.max(100, pageSize),
  debounce = 300,
  history,
  scroll,
  shallow,
  ...options
}: TableOptions<string, string, object> = {}): unknown {
  const own = {
    page: pageIndex(),
    size: int({ default: pageSize, min: 1, max: maxPageSize }),
    sort: sort(sortIds, { default: [...defaultSort] }),
    q: string({ default: '' }),
    // In the order that the hook writes, so that the default set is always left out of the link.
    hide: list(hideIds ? oneOf(hideIds) : string(), {
      default: [...defaultHide].sort(),
      separator: ',',
    }),
  }
  const ids = Object.keys(filters)
  const taken = ids.find((id) => Object.hasOwn(own, id))
  if (taken) throw reservedId(taken)

  const members: Record<string, Codec<unknown>> = { ...own, ...filters }
  const shared = withoutUndefined({ history, scroll, shallow })
  const typed = typedAmong({ q: own.q, ...filters }, options.fields)
  const fields = mergeByField(
    eachWith(Object.keys(members), shared),
    eachWith(typed, { debounce }),
    { page: { resetOn: ['size', 'sort', 'q', ...ids] } },
    options.fields,
  )
  return asTable(defineQuery(members, { ...options, fields }), ids, shared)
}

/** Marks a definition with its filters' ids, and keeps the mark on those that are made from it. */
function asTable(definition: Definition, ids: string[], shared: UpdateOptions): unknown {
  return {
    ...definition,
    '~filters': ids,
    withPrefix: (...args: Parameters<Definition['withPrefix']>) =>
      asTable(definition.withPrefix(...args), ids, shared),
    extend(members: object, options?: QueryOptions) {
      const fields = mergeByField(
        eachWith(Object.keys(members), shared),
        planOf(definition).options.fields,
        options?.fields,
      )
      return asTable(definition.extend(members, { ...options, fields }), ids, shared)
    },
  }
}

/** The fields that are entered key by key, not with one click, and have no timing of their own. */
function typedAmong(members: object, given: OptionsByField = {}): string[] {
  const hasTiming = (options?: UpdateOptions): boolean =>
    (options?.debounce ?? options?.throttle) !== undefined
  return planOf(defineQuery(members))
    .order.filter(({ shape }) => shape.members || TYPED.includes(shape.type))
    .filter(({ name, options }) => !hasTiming(options) && !hasTiming(given[name]))
    .map(({ name }) => name)
}

function eachWith(names: string[], options: FieldOptions): OptionsByField {
  return Object.fromEntries(names.map((name) => [name, options]))
}

/** A later layer's option wins, except that the lists of `resetOn` add up. */
function mergeByField(...layers: (OptionsByField | undefined)[]): OptionsByField {
  const merged = new Map<string, FieldOptions>()
  for (const [name, options] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    const below = merged.get(name)
    const resetOn = [...(below?.resetOn ?? []), ...(options?.resetOn ?? [])]
    merged.set(name, { ...below, ...options, ...(resetOn.length > 0 && { resetOn }) })
  }
  return Object.fromEntries(merged)
}

/** An option that is not given must not cover one that a field brings along. */
function withoutUndefined(options: UpdateOptions): UpdateOptions {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}

function reservedId(id: string): QueryError {
  const advice =
    process.env.NODE_ENV === 'production'
      ? ''
      : ` Give the column another id, as in { accessorKey: '${id}', id: '${id}Column' }, and filter by that.`
  return new QueryError(
    'duplicate-key',
    `A table has a "${id}" of its own, so no filter can.${advice}`,
  )
}
