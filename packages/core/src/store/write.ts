import { UPDATE_OPTIONS, type UpdateOptions } from '../schema/options'
import { formatForWriting } from '../schema/write'
import { changedKeys, copyKeys } from '../wire/edit'
import type { QueryIssue } from '../wire/error'
import { warnOfUnknownOptions } from '../wire/warn'
import type { StoreInternals } from './core'
import { runMiddleware } from './middleware'
import type { Proposal } from './outcome'
import type { CancelReason, Change } from './pending'
import type { Snapshot } from './snapshot'
import type { WriteOptions, WriteResult } from './types'
import { hasSideEffects, type ResolvedOptions, resolveOptions } from './write-options'

/**
 * Applies a proposal. `hook` is one more layer of default options, and `keys` are URL keys that
 * it is about whether or not it changes them. A write that is not applied has its result at once.
 */
export type Write = (
  propose: Proposal,
  call?: WriteOptions,
  hook?: UpdateOptions,
  keys?: readonly string[],
) => WriteResult | Promise<WriteResult>

/** The {@link Write} of a store: work it out, validate it, ask the middleware, and queue it. */
export function write(
  store: StoreInternals,
  report: (issue: QueryIssue) => void,
  ...[propose, call, hook, keys = []]: Parameters<Write>
): ReturnType<Write> {
  const { ledger, options } = store
  const result = (status: WriteResult['status'], cause?: unknown): WriteResult =>
    conclude(store, status, cause)
  const invalid = (issues: QueryIssue[]): WriteResult => {
    issues.forEach(report)
    return result('invalid', issues)
  }
  if (process.env.NODE_ENV !== 'production') {
    warnOfUnknownOptions(call, [...UPDATE_OPTIONS, 'state', 'title', 'reload'], 'a write')
    warnOfUnknownOptions(options.defaults, UPDATE_OPTIONS, '`defaults`')
  }
  if (store.isDestroyed) return result('cancelled', 'destroyed')

  ledger.sync()
  const base = ledger.current
  const outcome = propose(base, store.read)
  if (outcome.issues.length) return invalid(outcome.issues)
  for (const observe of store.observers) observe(outcome)

  const resolved = resolveOptions(outcome, call, hook, options.defaults)
  // A reset that changes nothing now still counts if a pending write made it, or a link may undo it.
  const about = [...keys, ...outcome.keys, ...outcome.triggered.filter(ledger.mayChange)]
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
      return result('failed', error)
    }
    if (!pairs) return result('cancelled', 'vetoed')
    if (pairs !== outcome.pairs) changed = changedKeys(base.pairs, pairs)
  } else if (!about.some(ledger.mayChange)) return result('unchanged')

  // The callback or middleware may have made writes of their own, which must survive.
  if (ledger.current !== base) pairs = copyKeys(ledger.current.pairs, pairs, changed)
  const next = { pairs, search: formatForWriting(pairs, outcome.issues) }
  if (outcome.issues.length) return invalid(outcome.issues)
  return enqueue(store, next, new Set([...changed, ...about]), resolved)
}

function enqueue(
  store: StoreInternals,
  next: Snapshot,
  keys: Set<string>,
  options: ResolvedOptions,
): Promise<WriteResult> {
  return new Promise((resolve) => {
    const change: Change = {
      keys,
      options,
      end: (status, cause) => resolve(conclude(store, status, cause, change)),
    }
    store.ledger.add(next, change)
  })
}

/** The result of a write. `cause` is its issues, its error or why it was cancelled. */
export function conclude(
  { ledger, witnesses }: StoreInternals,
  status: WriteResult['status'],
  cause?: unknown,
  change?: Change,
): WriteResult {
  const result: WriteResult = {
    status,
    search: (change ? ledger.settled : ledger.current).search,
    ...(status === 'failed' && { error: cause }),
    ...(status === 'invalid' && { issues: cause as QueryIssue[] }),
  }
  if (process.env.NODE_ENV !== 'production' && status === 'failed') {
    console.warn('[querent] A write failed, and the state is back to what the URL says.', cause)
  }
  const reason = status === 'cancelled' ? (cause as CancelReason) : undefined
  for (const witness of witnesses) witness(result, reason, change)
  return result
}
