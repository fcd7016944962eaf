import { UPDATE_OPTIONS, type UpdateOptions } from '../schema/options'
import { formatForWriting } from '../schema/write'
import { changedKeys, copyKeys } from '../wire/edit'
import { QueryError, type QueryIssue } from '../wire/error'
import { warnOfUnknownOptions } from '../wire/warn'
import type { StoreInternals } from './core'
import type { Ledger } from './ledger'
import { runMiddleware } from './middleware'
import type { Snapshot } from './snapshot'
import { type OpenTransaction, type Outcome, openTransaction } from './transaction'
import type { WriteOptions, WriteResult } from './types'
import { hasSideEffects, type ResolvedOptions, resolveOptions } from './write-options'

type Run = (tx: OpenTransaction) => void

/**
 * Applies a transaction. `hook` is one more layer of default options, and `keys` are URL keys that
 * it is about whether or not it changes them. A write that is not applied has its result at once.
 */
export type Write = (
  run: Run,
  call?: WriteOptions,
  hook?: UpdateOptions,
  keys?: readonly string[],
) => WriteResult | Promise<WriteResult>

/** The {@link Write} of a store: work it out, validate it, ask the middleware, and queue it. */
export function write(
  store: StoreInternals,
  report: (issue: QueryIssue) => void,
  ...[run, call, hook, keys = []]: Parameters<Write>
): ReturnType<Write> {
  const { ledger, options } = store
  const result = (status: WriteResult['status'], details?: Partial<WriteResult>): WriteResult => ({
    status,
    search: ledger.current.search,
    ...details,
  })
  const invalid = (issues: QueryIssue[]): WriteResult => {
    issues.forEach(report)
    return result('invalid', { issues })
  }
  if (process.env.NODE_ENV !== 'production') {
    warnOfUnknownOptions(call, [...UPDATE_OPTIONS, 'state', 'title', 'reload'], 'a write')
    warnOfUnknownOptions(options.defaults, UPDATE_OPTIONS, '`defaults`')
  }
  if (store.isDestroyed) return result('cancelled')

  ledger.sync()
  const base = ledger.current
  const outcome = rehearse(store, base, run)
  if (outcome.issues.length) return invalid(outcome.issues)
  for (const observe of store.observers) observe(outcome)

  const resolved = resolveOptions(outcome, call, hook, options.defaults)
  // A reset that a debounced write has made already is one that this write needs in the URL too.
  const about = [...keys, ...outcome.keys, ...pendingAmong(ledger, outcome.triggered)]
  let pairs: Snapshot['pairs'] | undefined = outcome.pairs
  let changed = changedKeys(base.pairs, pairs)
  if (changed.size || hasSideEffects(resolved)) {
    try {
      pairs = runMiddleware(
        [...(options.middleware ?? []), ...store.middleware],
        base.pairs,
        pairs,
        resolved,
      )
    } catch (error) {
      return result('failed', { error })
    }
    if (!pairs) return result('cancelled')
    if (pairs !== outcome.pairs) changed = changedKeys(base.pairs, pairs)
  } else if (!pendingAmong(ledger, about).length) return result('unchanged')

  // The callback or middleware may have made writes of their own, which must survive.
  if (ledger.current !== base) pairs = copyKeys(ledger.current.pairs, pairs, changed)
  const next = { pairs, search: formatForWriting(pairs, outcome.issues) }
  if (outcome.issues.length) return invalid(outcome.issues)
  return enqueue(store, next, new Set([...changed, ...about]), resolved)
}

function rehearse({ read }: StoreInternals, base: Snapshot, run: Run): Outcome {
  const [transaction, finish] = openTransaction(base, read)
  if ((run(transaction) as unknown) instanceof Promise) {
    throw new QueryError(
      'async-transaction',
      'A transaction cannot be async: await first, then write.',
    )
  }
  return finish()
}

function pendingAmong(ledger: Ledger, keys: readonly string[]): string[] {
  return keys.filter((key) => ledger.pending.some((write) => write.keys.has(key)))
}

function enqueue(
  { ledger, unfinished }: StoreInternals,
  next: Snapshot,
  keys: Set<string>,
  options: ResolvedOptions,
): Promise<WriteResult> {
  const ended = new Promise<WriteResult>((resolve) => {
    ledger.add(next, {
      keys,
      options,
      end(status, error) {
        const { search } = ledger.settled
        resolve(status === 'failed' ? { status, search, error } : { status, search })
      },
    })
  })
  unfinished.add(ended)
  ended.then(() => unfinished.delete(ended))
  return ended
}
