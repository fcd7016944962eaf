import { throwInvalidDefault } from '../codec/defaults'
import { copy } from '../codec/equality'
import { toIssue } from '../codec/faults'
import type { Fault } from '../codec/shape'
import { tooLarge } from '../wire/limits'
import { parsePairs } from '../wire/pairs'
import { splitUrl, withSearch } from '../wire/url'
import type { ParseResult, QueryDefinition } from './definition'
import { unknownField } from './errors'
import { flatFieldsOf, readFlat, writeFlat } from './flat'
import type { InferState } from './infer'
import { type QueryInput, toSearch } from './input'
import type { QueryOptions } from './options'
import { compile, type Plan } from './plan'
import { enforceRules, readPairs, type Values } from './read'
import { type Blueprint, blueprintOf } from './shape-of'
import { formatForWriting, modernize, patchPairs, throwIfAny, writeValues } from './write'

/**
 * Compiles a schema into a definition: the one object that hooks, servers and links share.
 * `schema` is a zod object, or a plain shape of zod schemas, codecs and plain defaults.
 *
 * @example
 * const filters = defineQuery(
 *   z.object({ q: z.string().default(''), page: z.int().min(1).default(1) }),
 *   { fields: { q: { debounce: 300 }, page: { history: 'push', resetOn: ['q'] } } },
 * )
 * filters.parse('?page=2') // { q: '', page: 2 }
 */
export function defineQuery<Schema extends object>(
  schema: Schema,
  options?: NoInfer<QueryOptions<keyof InferState<Schema> & string>>,
): QueryDefinition<InferState<Schema>>
export function defineQuery(schema: object, options: QueryOptions = {}): unknown {
  return define(blueprintOf(schema), options)
}

/** The compiled form of a definition. */
export function planOf(definition: { readonly '~plan': unknown }): Plan {
  return definition['~plan'] as Plan
}

function define(blueprint: Blueprint, options: QueryOptions): unknown {
  const plan = compile(blueprint, options)
  const faults: Fault[] = []
  enforceRules(plan, plan.defaults, [], faults)
  throwInvalidDefault(faults)

  const flatFields = flatFieldsOf(plan)
  const read = (input: QueryInput): ParseResult<Values> => {
    const search = toSearch(input)
    const flat = flatFields && readFlat(plan, flatFields, search)
    if (flat) return { value: flat, issues: [] }
    const { value, issues } = readPairs(plan, parsePairs(search))
    return { value, issues }
  }

  return {
    '~plan': plan,
    defaults: copy(plan.defaults),
    fields: [...plan.fields.values()].map(({ name, key, shape }) => ({
      name,
      key,
      type: shape.type,
      default: shape.fallback,
    })),
    parse: awaiting((input) => read(input).value),
    safeParse: awaiting(read),
    stringify: (values: object = {}) =>
      (flatFields && writeFlat(plan, flatFields, values)) ?? writeValues(plan, values),
    href: (base: string | URL, patch: object = {}) => patchUrl(plan, String(base), patch),
    withPrefix: (prefix: string) => define(blueprint, { ...options, prefix }),
    extend(schema: object, more: QueryOptions = {}) {
      const added = blueprintOf(schema)
      const [first, second] = [blueprint.check, added.check]
      return define(
        {
          members: { ...blueprint.members, ...added.members },
          omitted: blueprint.omitted?.filter((name) => !Object.hasOwn(added.members, name)),
          check:
            first && second
              ? (values) => (first(values).error ? first : second)(values)
              : (first ?? second),
        },
        { ...options, ...more, fields: { ...options.fields, ...more.fields } },
      )
    },
    pick(...wanted: (string | string[])[]) {
      const names = wanted.flat()
      for (const name of names) if (!plan.fields.has(name)) throw unknownField(name)
      const members = Object.entries(blueprint.members).filter(([name]) => names.includes(name))
      const omitted = [...plan.fields.keys()]
        .filter((name) => !names.includes(name))
        .concat(blueprint.omitted ?? [])
      return define({ ...blueprint, members: Object.fromEntries(members), omitted }, options)
    },
  }
}

function patchUrl(plan: Plan, url: string, patch: object): string {
  const before = parsePairs(splitUrl(url).search)
  const faults: Fault[] = []
  const pairs = patchPairs(plan, modernize(plan, before ?? []), patch, faults)
  const issues = before ? faults.map(toIssue) : [tooLarge()]
  if (plan.rules && !issues.length) issues.push(...readPairs(plan, pairs).ruleIssues)
  const search = formatForWriting(pairs, issues)
  throwIfAny(issues)
  // An empty href means "this URL, query included", which is not what an empty query asks for.
  const href = withSearch(url, search)
  return /^(?:#|$)/.test(href) && url.startsWith('?') ? `?${href}` : href
}

/** Lets a reader take a promise of its input, as Next gives `searchParams`. */
function awaiting<Result>(read: (input: QueryInput) => Result): (input: unknown) => unknown {
  return (input) =>
    typeof (input as PromiseLike<unknown> | undefined)?.then === 'function'
      ? Promise.resolve(input as PromiseLike<QueryInput>).then(read)
      : read(input as QueryInput)
}
