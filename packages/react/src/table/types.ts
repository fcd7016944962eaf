import type {
  Codec,
  InferState,
  Path,
  QueryDefinition,
  QueryIssue,
  QueryOptions,
  UpdateOptions,
} from '@querent/core'
import type { SortItem } from '@querent/core/fields'
import type { MiniQueryOptions } from '@querent/core/mini'

type Flatten<Value> = { [Name in keyof Value]: Value[Name] } & {}

/** The fields that every table has. */
export interface OwnFields<SortId extends string = string, HideId extends string = string> {
  /** From 0 here, and from 1 in the link. */
  page: number
  size: number
  sort: SortItem<SortId>[]
  /** The search across all columns. */
  q: string
  hide: HideId[]
}

/** A field for each column that can be filtered, by the column's id. */
export type FilterFields<Filters> = {
  readonly [Id in keyof Filters]: Id extends keyof OwnFields ? never : Codec<unknown>
}

/** The state of a table: its own fields, and one for each filter. */
export type TableFields<SortId extends string, HideId extends string, Filters> = Flatten<
  OwnFields<SortId, HideId> &
    // Ids that are known only at run time would otherwise claim the table's own fields too.
    (string extends keyof Filters ? Record<string, unknown> : InferState<Filters>)
>

/** The write options that suit every key of a table. Timing is a matter for each field. */
export type SharedOptions = Pick<UpdateOptions, 'history' | 'scroll' | 'shallow'>

/** What `defineTable` takes. */
export interface TableOptions<SortId extends string, HideId extends string, Filters>
  extends MiniQueryOptions<NoInfer<Path<TableFields<SortId, HideId, Filters>>>>,
    SharedOptions {
  /** The ids of the columns that can be sorted. */
  sort?: readonly SortId[]
  defaultSort?: readonly SortItem<NoInfer<SortId>>[]
  /** The ids of the columns that can be hidden. Without it, any can. */
  hide?: readonly HideId[]
  defaultHide?: readonly NoInfer<HideId>[]
  /** A field for each column that can be filtered, by the column's id. */
  filters?: Filters
  /** The default is 10. */
  pageSize?: number
  /** The most rows that a link can ask for. The default is 100, or `pageSize` if that is more. */
  maxPageSize?: number
  /** Milliseconds for the search, and for filters of text, numbers, dates and ranges. The default is 300. */
  debounce?: number
}

/** A definition that `useQueryTable` takes, made by `defineTable`. It goes wherever any other does. */
export type TableDefinition<State> = TableMembers<State> & QueryDefinition<State>

/** What a table has beyond any definition. Its methods come first, so that they give a table again. */
interface TableMembers<State> {
  /** Private to Querent. */
  readonly '~filters': readonly string[]

  /** The table with more fields, which are no column filters. `resetOn` adds to the table's own. */
  extend<Schema extends object>(
    fields: Schema,
    options?: QueryOptions<Path<State> | Path<NoInfer<InferState<Schema>>>>,
  ): TableDefinition<Flatten<Omit<State, keyof InferState<Schema>> & InferState<Schema>>>

  /** The same table under another prefix, for a second one on a page. */
  withPrefix(...args: Parameters<QueryDefinition<State>['withPrefix']>): TableDefinition<State>
}

/** A new value, or a function from the old one to it. */
export type Updater<Value> = Value | ((old: Value) => Value)

/** The slices of TanStack Table's state that live in the URL. */
export interface TableSlices {
  sorting: SortItem[]
  pagination: { pageIndex: number; pageSize: number }
  columnFilters: { id: string; value: unknown }[]
  globalFilter: string
  columnVisibility: Record<string, boolean>
}

/** What `useQueryTable` gives, to be spread into a table's options. Its functions keep one identity. */
export interface QueryTable {
  /** To add state of your own, spread it: `state: { ...query.state, rowSelection }`. */
  readonly state: TableSlices
  /** The definition's defaults, which `resetSorting` and its like go back to. */
  readonly initialState: TableSlices
  /** The definition resets the page. The table would also do so whenever its data changes. */
  readonly autoResetPageIndex: false
  /** Why the link does not have a filter as the table shows it, by column id, or `q` for the search. */
  readonly filterIssues: Readonly<Record<string, QueryIssue | undefined>>
  onSortingChange(update: Updater<TableSlices['sorting']>): void
  onPaginationChange(update: Updater<TableSlices['pagination']>): void
  onColumnFiltersChange(update: Updater<TableSlices['columnFilters']>): void
  onGlobalFilterChange(update: Updater<string | undefined>): void
  onColumnVisibilityChange(update: Updater<TableSlices['columnVisibility']>): void
}
