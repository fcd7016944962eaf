import type { FieldType } from '../codec/shape'
import type { QueryIssue } from '../wire/error'
import type { Extended, InferState, Patch, Picked } from './infer'
import type { QueryInput } from './input'
import type { QueryOptions } from './options'
import type { Path } from './paths'

/** The names of a state's fields. */
export type FieldName<State> = keyof State & string

/** What `safeParse` gives: always a usable state, and what had to fall back to get it. */
export interface ParseResult<State> {
  readonly value: State
  readonly issues: readonly QueryIssue[]
}

/** One field of a definition. */
export interface FieldInfo<Name extends string = string> {
  readonly name: Name
  /** Its key in the URL, with the prefix. */
  readonly key: string
  readonly type: FieldType
  readonly default: unknown
}

/** A compiled schema, made by `defineQuery`. It is immutable, and safe to share between requests. */
export interface QueryDefinition<State> {
  /** Private to Querent. */
  readonly '~plan': unknown
  /** The state of an empty query. */
  readonly defaults: State
  /** The fields, in schema order. */
  readonly fields: readonly FieldInfo<FieldName<State>>[]

  /** Reads the state. Never throws: a bad field has its default. */
  parse(input: QueryInput): State
  parse(input: PromiseLike<QueryInput>): Promise<State>
  /** Not for calling: TanStack Router types a route's links and `search` by the last signature. */
  parse(input: Patch<State> & { __TSearchSchemaInput__: 'TSearchSchemaInput' }): State

  /** Reads the state, and says what was wrong with the link. */
  safeParse(input: QueryInput): ParseResult<State>
  safeParse(input: PromiseLike<QueryInput>): Promise<ParseResult<State>>

  /** Query text without `?`, defaults left out. Throws a `QueryError` for invalid values. */
  stringify(values?: Patch<State>): string

  /**
   * `base` with `patch` applied and all else kept. Throws a `QueryError` for invalid values.
   * It is a `string`, or the route type that its place asks for, as under Next's `typedRoutes`.
   */
  href<Route extends string | object = string>(
    base: string | URL,
    patch?: Patch<State>,
  ): Route & string
  /** The same again: only an overloaded method can be implemented by one that gives any `string`. */
  href<Route extends string | object = string>(
    base: string | URL,
    patch?: Patch<State>,
  ): Route & string

  /** A definition with more fields. A field of the same name is replaced. */
  extend<Schema extends object>(
    schema: Schema,
    options?:
      | QueryOptions<FieldName<State> | FieldName<NoInfer<InferState<Schema>>>>
      | QueryOptions<Path<State> | Path<NoInfer<InferState<Schema>>>>,
  ): QueryDefinition<Extended<State, InferState<Schema>>>

  /** A definition with only these fields. Rules that need another field no longer apply. */
  pick<Name extends FieldName<State>>(
    ...names: readonly (Name | readonly Name[])[]
  ): QueryDefinition<Picked<State, Name>>

  /** The same fields under another prefix, for a second table on one page. */
  withPrefix(
    prefix: string,
    options?: Pick<QueryOptions, 'prefixSeparator'>,
  ): QueryDefinition<State>
}
