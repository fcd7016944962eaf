import type { Check } from '../codec/check'
import { foldCase } from '../codec/entries'
import { own } from '../codec/equality'
import type { Context, Entries, Fault, Format, Member, Shape } from '../codec/shape'
import type { QueryIssue } from '../wire/error'
import type { Pair } from '../wire/pairs'
import { childKey, splitPath } from '../wire/path'
import type { Compounds } from './compounds'
import type { FieldOptions, QueryOptions } from './options'

/** A definition's state, or some of it, by field name. */
export type Values = Record<string, unknown>

/** The pairs of each field, at that field's index. A field that has none leaves a hole. */
export type Groups = readonly (Entries | undefined)[]

/** One field of a definition, compiled. */
export interface Field extends Member {
  /** Its place in the schema. */
  readonly index: number
  /** Its URL key, with the prefix. */
  readonly key: string
  /** `key`, then its aliases. */
  readonly keys: string[]
  readonly options: FieldOptions & Format
}

/** Where the pairs under one key go. */
export interface Route {
  readonly field: Field
  readonly isAlias?: boolean
  /** The segments that follow the field's key. */
  readonly path?: readonly string[]
}

/**
 * All that reading and writing need, worked out once for a definition. The optional steps are
 * there only if the definition has a use for them, and their code is imported by its front.
 */
export interface Plan extends Recipe, Context {
  readonly fields: ReadonlyMap<string, Field>
  /** The same fields, by index. */
  readonly order: readonly Field[]
  readonly defaults: Readonly<Values>
  /** The fields and paths that have a `resetOn`. */
  readonly dependents: readonly string[]
  readonly routes: Map<string, Route>
  readonly compounds?: Compounds
  /** Finds the field that owns a URL key, in any spelling. */
  route(key: string): Route | undefined
  /** This plan, or one like it if its default functions now give other values. */
  renew(): Plan
  /** Gives the pairs that count, of a link that may be an old one. */
  upgrade?(pairs: readonly Pair[], issues: QueryIssue[]): readonly Pair[]
  /** Applies the rules on the object to a whole state whose fields are each valid. */
  enforce?(values: Values, groups: Groups, faults: Fault[]): Values
  /** Adds the rules that a query breaks to `faults`. */
  judge?(pairs: readonly Pair[], faults: Fault[]): void
  /** Makes a link say what its reader sees, ready for a patch. */
  modernize?(pairs: readonly Pair[]): readonly Pair[]
}

/** The fields and rules of one schema, before options give them their spelling. */
export interface Blueprint {
  /** Each field's source, which its front can make a shape of. */
  readonly members: object
  readonly check?: Check
  /** The whole schema, if a catch on the outside replaces all its fields when one is bad. */
  readonly caught?: Check
}

/** What an entry's `defineQuery` adds to the common core: the kinds of schema that it reads. */
export interface Front {
  blueprintOf(schema: object): Blueprint
  shapeOf(source: unknown, format: Format, name: string): Shape
  /** Gives a plan the optional steps that it needs. */
  complete(plan: Plan): void
  /** Throws for a definition that could never work. */
  verify(plan: Plan): void
}

/** What a definition is compiled from. `extend`, `pick` and `withPrefix` each change a copy. */
export interface Recipe {
  readonly front: Front
  /** Every schema that went into it. */
  readonly blueprints: readonly Blueprint[]
  /** Those of their members that it reads. */
  readonly members: object
  readonly options: QueryOptions
}

/** The compiled form of a definition. */
export function planOf(definition: { readonly '~plan': unknown }): Plan {
  return definition['~plan'] as Plan
}

/** Compiles a recipe. */
export function compile(recipe: Recipe): Plan {
  const { front, members, options } = recipe
  const { nesting, arrayFormat, ignoreKeyCase } = options
  const context: Pick<Plan, keyof Context> = { faults: [], probes: [] }
  const order = Object.entries(members).map(([name, source], index): Field => {
    const format = {
      nesting,
      arrayFormat,
      ignoreKeyCase,
      context,
      ...(own(options.fields, name) as FieldOptions),
    }
    const key = prefixed(format.key ?? name, options)
    const shape = front.shapeOf(source, format, name)
    return { name, index, key, keys: [key], shape, options: { ...shape.options, ...format } }
  })
  const routes = new Map(order.map((field) => [routeId(field.key, options), { field }]))
  const find = (key: string): Route | undefined =>
    routes.get(foldCase(key, options)) ?? routeOfPath(plan, splitPath(key))

  const plan: Plan = {
    ...recipe,
    ...context,
    fields: new Map(order.map((field) => [field.name, field])),
    order,
    defaults: Object.fromEntries(order.map(({ name, shape }) => [name, shape.fallback])),
    dependents: Object.keys(options.fields ?? {}).filter((name) => options.fields?.[name]?.resetOn),
    routes,
    route: (key) => find(key) ?? (key.startsWith('amp;') ? find(withoutEntity(key)) : undefined),
    renew: () => (context.probes.some((hasChanged) => hasChanged()) ? compile(recipe) : plan),
  }
  front.complete(plan)
  return plan
}

/** A key under a definition's prefix. */
export function prefixed(
  key: string,
  { prefix, prefixSeparator, nesting }: Omit<QueryOptions, 'fields'>,
): string {
  if (!prefix) return key
  if (prefixSeparator !== undefined) return prefix + prefixSeparator + key
  return splitPath(key).reduce((parent, part) => childKey(parent, part, nesting), prefix)
}

/** The one spelling of a key under which its route is filed. */
export function routeId(key: string, options: QueryOptions): string {
  return foldCase(splitPath(key).join('.'), options)
}

/** The route of the field with the longest key, of `longest` segments at most, that owns a path. */
export function routeOfPath(
  { routes, options }: Plan,
  segments: readonly string[],
  longest: number = segments.length,
): Route | undefined {
  for (let length = longest; length > 0; length--) {
    const route = routes.get(foldCase(segments.slice(0, length).join('.'), options))
    const path = segments.slice(length)
    const owner = path.reduce((parent, segment) => parent?.child?.(segment), route?.field.shape)
    if (route && owner) return { field: route.field, isAlias: route.isAlias, path }
  }
}

/** A link that was copied from HTML has `&amp;` for `&`, which leaves `amp;` on the next key. */
export function withoutEntity(key: string): string {
  return key.replace(/^(?:amp;)+/, '')
}
