import { copy } from '../codec/equality'
import type { Fault } from '../codec/shape'
import { parsePairs } from '../wire/pairs'
import type { ParseResult } from './definition'
import { unknownField } from './errors'
import { type QueryInput, toSearch } from './input'
import type { QueryOptions } from './options'
import { compile, type Front, type Plan, type Recipe, type Values } from './plan'
import { groupByField, readFields } from './read'
import { warnOfDroppedOptions } from './verify'
import { patchUrl, writeValues } from './write'

/** The definition of a schema that `front` reads. Every `defineQuery` is this, with its own front. */
export function defineWith(front: Front, schema: object, options?: QueryOptions): unknown {
  return extend({ front, blueprints: [], members: {}, options: {} }, schema, options)
}

function extend(
  { front, blueprints, members, options }: Recipe,
  schema: object,
  more?: QueryOptions,
): unknown {
  if (process.env.NODE_ENV !== 'production') warnOfDroppedOptions(options, more)
  const added = front.blueprintOf(schema)
  return assemble({
    front,
    blueprints: [...blueprints, added],
    members: { ...members, ...added.members },
    options: { ...options, ...more, fields: { ...options.fields, ...more?.fields } },
  })
}

function assemble(recipe: Recipe): unknown {
  const plan = compile(recipe)
  recipe.front.verify(plan)
  return {
    '~plan': plan,
    defaults: copy(plan.defaults),
    fields: plan.order.map(({ name, key, shape }) => ({
      name,
      key,
      type: shape.type,
      default: shape.fallback,
    })),
    parse: awaiting((input) => read(plan.renew(), input).value),
    safeParse: awaiting((input) => read(plan.renew(), input)),
    stringify: (values: object = {}) => writeValues(plan.renew(), values),
    href: (base: string | URL, patch: object = {}) => patchUrl(plan.renew(), String(base), patch),
    withPrefix: (prefix: string, more?: QueryOptions) =>
      assemble({ ...recipe, options: { ...recipe.options, ...more, prefix } }),
    extend: (schema: object, more?: QueryOptions) => extend(recipe, schema, more),
    pick(...wanted: (string | string[])[]) {
      const names = wanted.flat()
      for (const name of names) if (!plan.fields.has(name)) throw unknownField(name)
      const members = Object.entries(recipe.members).filter(([name]) => names.includes(name))
      return assemble({ ...recipe, members: Object.fromEntries(members) })
    },
  }
}

function read(plan: Plan, input: QueryInput): ParseResult<Values> {
  const issues: Fault[] = []
  const groups = groupByField(plan, parsePairs(toSearch(input)), issues)
  const values = readFields(plan, groups, issues)
  return { value: plan.enforce?.(values, groups, issues) ?? values, issues }
}

/** Lets a reader take a promise of its input, as Next gives `searchParams`. */
export function awaiting(read: (input: QueryInput) => unknown): (input: unknown) => unknown {
  return (input) =>
    typeof (input as PromiseLike<unknown> | undefined)?.then === 'function'
      ? Promise.resolve(input as PromiseLike<QueryInput>).then(read)
      : read(input as QueryInput)
}
