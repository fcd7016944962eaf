import type { HistoryWrite, QueryHistory } from '../history/contract'
import type { QueryDefinition } from '../schema/definition'
import type { Patch } from '../schema/infer'
import type { UpdateOptions } from '../schema/options'
import type { QueryIssue } from '../wire/error'

/** Options for one write. */
export interface WriteOptions extends UpdateOptions {
  /** The app's own `history.state` for the entry. Without it, the present state is kept. */
  state?: unknown
  /** The document's new title. */
  title?: string
  /** Load the URL as a new document, for a site that renders on the server alone. */
  reload?: boolean
}

/** How a write ended. */
export interface WriteResult {
  /**
   * - `committed`: the URL has it, or has a later write that replaced it.
   * - `unchanged`: the URL said that already.
   * - `invalid`: see `issues`. Nothing changed.
   * - `cancelled`: a navigation, another writer of its keys, a blocker, middleware or `destroy` won.
   * - `failed`: see `error`. The state is back to what the URL says.
   */
  readonly status: 'committed' | 'unchanged' | 'invalid' | 'cancelled' | 'failed'
  /** The query at that moment, without `?`. */
  readonly search: string
  readonly issues?: readonly QueryIssue[]
  readonly error?: unknown
}

/** A patch, or a function from the latest state to one. */
export type Update<State> = Patch<State> | ((state: State) => Patch<State>)

/** Writes that apply together or not at all. It is valid only during its callback. */
export interface Transaction {
  /** The query so far, without `?`. */
  readonly search: string
  /** The state so far. Rules on the object are checked at the end, so it may break them. */
  get<State>(definition: QueryDefinition<State>): State
  set<State>(definition: QueryDefinition<State>, update: NoInfer<Update<State>>): void
  /** Removes the definition's keys. */
  reset<State>(definition: QueryDefinition<State>): void
  /** Changes params with no schema. Keys that `change` leaves alone keep their bytes. */
  edit(change: (params: URLSearchParams) => void): void
}

/** Edits that are held back, and may be invalid, until they are committed. */
export interface Draft {
  /** The store's latest state with the edits laid over it. */
  get<State>(definition: QueryDefinition<State>): State
  set<State>(definition: QueryDefinition<State>, update: NoInfer<Update<State>>): void
  /** What would make `commit` invalid. */
  readonly issues: readonly QueryIssue[]
  /** Writes the edited fields as one transaction. If that is refused, the edits are kept. */
  commit(options?: WriteOptions): Promise<WriteResult>
  /** Forgets the edits. */
  rollback(): void
}

/** A write on its way through middleware. */
export interface MiddlewareContext {
  /** The query as it will be. Changes to it become part of the write. */
  readonly params: URLSearchParams
  /** The query before the write. */
  readonly previous: URLSearchParams
  /** How it will be written. These may be changed too. */
  readonly options: HistoryWrite & { debounce: number; throttle?: number }
}

/** Sees each write before anyone else. Call `next` to let it through, at once and not later. */
export type Middleware = (context: MiddlewareContext, next: () => void) => void

/** Options for {@link createQueryStore}. */
export interface StoreOptions {
  history: QueryHistory
  middleware?: readonly Middleware[]
  /** Hears of each bad field in a link, and each invalid write. */
  onIssue?(issue: QueryIssue): void
  /** Options for writes whose call, field and hook do not say. */
  defaults?: UpdateOptions
}

/** The query of one history, as typed state. State changes at once, and the URL follows. */
export interface QueryStore {
  /** Private to Querent. */
  readonly '~internals': unknown
  /** The query without `?`, pending writes included. */
  readonly search: string

  /** The state, pending writes included. Equal values keep their identity, at every depth. */
  get<State>(definition: QueryDefinition<State>): State

  /** Changes the fields that the patch names. The promise never rejects. */
  set<State>(
    definition: QueryDefinition<State>,
    update: NoInfer<Update<State>>,
    options?: WriteOptions,
  ): Promise<WriteResult>

  /** Removes the definition's keys. */
  reset<State>(definition: QueryDefinition<State>, options?: WriteOptions): Promise<WriteResult>

  /** One notification and one history write for all that `run` does. If it throws, so does this. */
  transaction(run: (tx: Transaction) => void, options?: WriteOptions): Promise<WriteResult>

  /** Starts a draft. */
  begin(): Draft

  /** Calls `listener` when the definition's state has changed. Returns the unsubscribe. */
  subscribe<State>(definition: QueryDefinition<State>, listener: (state: State) => void): () => void
  /** Calls `listener` when the query has changed. Returns the unsubscribe. */
  subscribe(listener: (search: string) => void): () => void

  /** Adds middleware after the others. Returns its remover. */
  use(middleware: Middleware): () => void

  /** Sends an issue to `onIssue`, and to the console in development. */
  report(issue: QueryIssue): void

  /** Goes one entry back. Debounced writes are cancelled, as they are by the browser's button. */
  back(): void
  /** Goes one entry forward. */
  forward(): void

  /** Writes what is pending now. Resolves when those writes have ended. */
  flush(): Promise<void>

  /** Cancels pending writes, and releases every listener and timer. */
  destroy(): void
}
