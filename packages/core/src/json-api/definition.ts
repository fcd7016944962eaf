import type { ShapeFactory } from '../codec/custom'
import { withDefault } from '../codec/defaults'
import { own } from '../codec/equality'
import { listShape } from '../codec/list'
import { enumScalar } from '../codec/scalars'
import { singleShape } from '../codec/single'
import { defineQuery } from '../schema/define'
import type { FieldName, QueryDefinition } from '../schema/definition'
import { unknownField } from '../schema/errors'
import type { InferValue } from '../schema/infer'
import type { QueryOptions } from '../schema/options'

/** What one JSON:API endpoint accepts. A parameter that is left out is not in the state. */
export interface JsonApiSchema {
  /** The fields that can be sorted by. Each may also take a `-` in front. */
  readonly sort?: readonly string[]
  /** The relationship paths that can be included. */
  readonly include?: readonly string[]
  /** The fields that can be asked for, by resource type. */
  readonly fields?: Readonly<Record<string, readonly string[]>>
  /** Any field that `defineQuery` takes, such as `{ number: 1, size: 20 }` or a zod object. */
  readonly page?: unknown
  /** Any field that `defineQuery` takes. */
  readonly filter?: unknown
}

type ItemOf<List> = List extends readonly (infer Item extends string)[] ? Item : never

type ParameterValue<Name, Source> = Name extends 'sort'
  ? (ItemOf<Source> | `-${ItemOf<Source>}`)[]
  : Name extends 'include'
    ? ItemOf<Source>[]
    : Name extends 'fields'
      ? { -readonly [Type in keyof Source]?: ItemOf<Source[Type]>[] }
      : InferValue<Source>

/** The state of a definition from {@link jsonApiQuery}. */
export type JsonApiState<Schema> = {
  -readonly [Name in keyof Schema]: ParameterValue<Name, Schema[Name]>
} & {}

/** The options of `defineQuery`, and defaults for the parameters that are lists of names. */
export interface JsonApiQueryOptions<State> extends QueryOptions<FieldName<State>> {
  /** Without one, `sort` and `include` are `[]` and a fieldset is absent. */
  defaults?: { readonly [Name in keyof State & ('sort' | 'include' | 'fields')]?: State[Name] }
}

/**
 * A definition whose links are JSON:API parameters, for `useQueryState` and all else that takes one.
 * A name that the schema does not list is a type error, and is dropped from a link with an issue.
 *
 * @example
 * const articles = jsonApiQuery({ sort: ['title', 'date'], page: { number: 1, size: 20 } })
 * articles.parse('?sort=-date&page[number]=2') // { sort: ['-date'], page: { number: 2, size: 20 } }
 */
export function jsonApiQuery<const Schema extends JsonApiSchema>(
  schema: Schema,
  options?: JsonApiQueryOptions<NoInfer<JsonApiState<Schema>>>,
): QueryDefinition<JsonApiState<Schema>>
export function jsonApiQuery(
  schema: JsonApiSchema,
  { defaults = {}, ...options }: JsonApiQueryOptions<Record<string, unknown>> = {},
): unknown {
  const { sort, include, fields } = schema
  const members: Record<string, unknown> = { ...schema }
  for (const name of Object.keys(defaults)) if (!own(schema, name)) throw unknownField(name)
  if (sort) {
    const orders = sort.flatMap((name) => [name, `-${name}`])
    members.sort = nameList(orders, defaults.sort ?? [])
  }
  if (include) members.include = nameList(include, defaults.include ?? [])
  if (fields) {
    members.fields = Object.fromEntries(
      Object.entries(fields).map(([type, names]) => [
        type,
        nameList(names, own(defaults.fields, type)),
      ]),
    )
  }
  return defineQuery(members, { nesting: 'bracket', ...options })
}

/** A field that holds some of `names`, with commas between them. */
function nameList(names: readonly string[], fallback: unknown): object {
  const factory: ShapeFactory = (format, name) => {
    const list = listShape(singleShape(enumScalar(names)), { ...format, arrayFormat: 'comma' })
    return withDefault(list, fallback, name, format)
  }
  return { '~querent': factory }
}
