import type { Path } from '../query/outline'
import { toPairs } from '../query/pairs'
import { Query } from '../query/query'
import type { NestedQuery, NestedValue } from '../query/tree'
import type { QueryStore, Transaction, WriteOptions, WriteResult } from '../store/types'
import { generalIssue, QueryError } from '../wire/error'
import { parsePairs } from '../wire/pairs'

/** Reads params by path: `'form.a'`, `'form[a]'` or `['form', 'a']`. Every value is text. */
interface RawReader {
  /** The text at `path`, or the list or object there. */
  get(path: Path): NestedValue | undefined
  get<Fallback>(path: Path, fallback: Fallback): NestedValue | Fallback
  /** Every text at `path` or below it. */
  getAll(path: Path): string[]
  has(path: Path): boolean
  toObject(): NestedQuery
}

/** Changes params by path. Keys that a change leaves alone keep their bytes. */
interface RawWriter<Options extends unknown[], Result> {
  /** Replaces all that is at `path`. `null` and `undefined` remove it, and `'tags[]'` appends. */
  set(path: Path, value: unknown, ...options: Options): Result
  /** Lays an object or query text over the params: objects merge, and all else replaces. */
  merge(values: string | object, ...options: Options): Result
  /** Removes one path, or each of a list: an array is always a list of paths here. */
  remove(paths: string | readonly Path[], ...options: Options): Result
  /** Removes every param, whoever owns it. */
  clear(...options: Options): Result
}

/** The params of a store, with no schema. */
export interface RawParams
  extends RawReader,
    RawWriter<[options?: WriteOptions], Promise<WriteResult>> {
  /** Calls `listener` with `toObject()` when the query has changed. Returns the unsubscribe. */
  subscribe(listener: (params: NestedQuery) => void): () => void
}

/** The params of a transaction, with no schema. A value that cannot be written throws. */
export interface RawTransaction extends RawReader, RawWriter<[], void> {}

type Change = (query: Query) => Query

/**
 * Reads and writes params by path, for keys that are not known in advance.
 *
 * @example
 * const params = rawParams(store)
 * await params.set('form.name', 'Ada')
 * params.get('form') // { name: 'Ada' }
 * store.transaction((tx) => { rawParams(tx).remove('form'); tx.set(filters, { page: 2 }) })
 */
export function rawParams(store: QueryStore): RawParams
export function rawParams(transaction: Transaction): RawTransaction
export function rawParams(target: QueryStore | Transaction): RawParams | RawTransaction {
  const reader = readerOf(target)
  if ('edit' in target) return { ...reader, ...writerOf((change) => edit(target, change)) }
  return {
    ...reader,
    ...writerOf((change, options?: WriteOptions) => write(target, change, options)),
    subscribe: (listener) => target.subscribe(() => listener(reader.toObject())),
  }
}

function readerOf(source: { readonly search: string }): RawReader {
  let latest: { search: string; query: Query } | undefined
  function query(): Query {
    const { search } = source
    // A query past the limits is empty, as it is to a definition.
    if (latest?.search !== search) {
      latest = { search, query: Query.from(parsePairs(search) && `?${search}`) }
    }
    return latest.query
  }
  return {
    get: (path: Path, fallback?: NestedValue) => query().get(path, fallback),
    getAll: (path) => query().getAll(path),
    has: (path) => query().has(path),
    toObject: () => query().toObject(),
  }
}

function writerOf<Options extends unknown[], Result>(
  apply: (change: Change, ...options: Options) => Result,
): RawWriter<Options, Result> {
  return {
    set: (path, value, ...options) => apply((query) => query.set(path, value), ...options),
    merge: (values, ...options) => apply((query) => query.merge(values), ...options),
    remove: (paths, ...options) => apply((query) => query.omit(paths), ...options),
    clear: (...options) => apply((query) => query.clear(), ...options),
  }
}

function edit(tx: Transaction, change: Change): void {
  tx.edit((params) => {
    const pairs = toPairs(change(Query.from(params)).toString())
    for (const key of new Set(params.keys())) params.delete(key)
    for (const { key, text } of pairs) params.append(key, text)
  })
}

/** A value with no text form makes the write `invalid`, as it does for a definition. */
async function write(
  store: QueryStore,
  change: Change,
  options?: WriteOptions,
): Promise<WriteResult> {
  try {
    return store.transaction((tx) => edit(tx, change), options)
  } catch (error) {
    const { search } = store
    if (!(error instanceof QueryError)) return { status: 'failed', search, error }
    const code = error.code === 'too-large' ? error.code : 'invalid-value'
    const issue = generalIssue(code, error.message)
    store.report(issue)
    return { status: 'invalid', search, issues: [issue] }
  }
}
