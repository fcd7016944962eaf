import type { QueryHistory } from '../history/contract'
import type { QueryDefinition } from '../schema/definition'
import type { UpdateOptions } from '../schema/options'
import { type Plan, planOf } from '../schema/plan'
import { formatForWriting } from '../schema/write'
import { changedKeys, copyKeys } from '../wire/edit'
import { QueryError, type QueryIssue } from '../wire/error'
import { createDraft } from './draft'
import { createLedger, type Ledger, overlaps } from './ledger'
import { ANY_CHANGE, isolated, topicsOf } from './listeners'
import { runMiddleware } from './middleware'
import type { Reading } from './reading'
import { createReader, type Reader } from './snapshot'
import { type OpenTransaction, openTransaction } from './transaction'
import type { Middleware, QueryStore, StoreOptions, WriteOptions, WriteResult } from './types'
import { hasSideEffects, resolveOptions } from './write-options'

/** The parts of a store that the React binding uses. */
export interface StoreInternals {
  readonly history: QueryHistory
  readonly ledger: Ledger
  /** Each definition's plan, with the defaults that it has in this store. */
  readonly plans: WeakMap<Plan, Plan>
  readonly read: Reader
  /** A reader of its own for settled values, so that the two do not evict each other. */
  readonly readSettled: Reader
  /** Reads the current state, and reports issues that nobody has heard of yet. */
  inspect(plan: Plan): Reading
  /** A transaction with a hook's options as one more layer of defaults. */
  write(
    run: (tx: OpenTransaction) => void,
    call?: WriteOptions,
    hook?: UpdateOptions,
  ): WriteResult | Promise<WriteResult>
}

/** The internals of a store. */
export function internalsOf(store: QueryStore): StoreInternals {
  return store['~internals'] as StoreInternals
}

/**
 * Creates the store for one history. It is the only writer that a page needs, and works without React.
 *
 * @example
 * const store = createQueryStore({ history: browserHistory() })
 * store.subscribe(filters, (state) => render(state))
 * await store.set(filters, { page: 2 }, { history: 'push' })
 */
export function createQueryStore(options: StoreOptions): QueryStore {
  const { history } = options
  const ledger = createLedger(history)
  const plans = new WeakMap<Plan, Plan>()
  const read = createReader(plans)
  const reported = new WeakSet<QueryIssue>()
  const added = new Set<Middleware>()
  const unfinished = new Set<Promise<WriteResult>>()
  let isDestroyed = false

  function report(issue: QueryIssue): void {
    if (process.env.NODE_ENV !== 'production') console.warn(`[querent] ${issue.message}`)
    isolated(() => options.onIssue?.(issue))
  }

  function inspect(plan: Plan): Reading {
    const reading = read(plan, ledger.current)
    for (const issue of reading.issues) {
      if (reported.has(issue)) continue
      reported.add(issue)
      isolated(() => options.onIssue?.(issue))
    }
    return reading
  }

  function result(status: WriteResult['status'], details?: Partial<WriteResult>): WriteResult {
    return { status, search: ledger.current.search, ...details }
  }

  function invalid(issues: QueryIssue[]): WriteResult {
    issues.forEach(report)
    return result('invalid', { issues })
  }

  const write: StoreInternals['write'] = (run, call, hook) => {
    if (isDestroyed) return result('cancelled')
    ledger.sync()
    const base = ledger.current
    const [transaction, finish] = openTransaction(base, read)
    if ((run(transaction) as unknown) instanceof Promise) {
      throw new QueryError(
        'async-transaction',
        'A transaction cannot be async: await first, then write.',
      )
    }
    const outcome = finish()
    if (outcome.issues.length) return invalid(outcome.issues)

    const resolved = resolveOptions(outcome, call, hook, options.defaults)
    // A reset that a debounced write has made already is one that this write needs in the URL too.
    const inherited = outcome.triggered.filter((key) =>
      ledger.pending.some(({ keys }) => keys.has(key)),
    )
    const fieldKeys = [...outcome.keys, ...inherited]
    let pairs: typeof outcome.pairs | undefined = outcome.pairs
    if (changedKeys(base.pairs, pairs).size || hasSideEffects(resolved)) {
      try {
        pairs = runMiddleware(
          [...(options.middleware ?? []), ...added],
          base.pairs,
          pairs,
          resolved,
        )
      } catch (error) {
        return result('failed', { error })
      }
    } else if (!ledger.pending.some(({ keys }) => overlaps(keys, new Set(fieldKeys)))) {
      return result('unchanged')
    }
    if (!pairs) return result('cancelled')

    const changed = changedKeys(base.pairs, pairs)
    // The callback or middleware may have made writes of their own, which must survive.
    if (ledger.current !== base) pairs = copyKeys(ledger.current.pairs, pairs, changed)
    const issues: QueryIssue[] = []
    const next = { pairs, search: formatForWriting(pairs, issues) }
    if (issues.length) return invalid(issues)

    const ended = new Promise<WriteResult>((resolve) => {
      ledger.add(next, {
        keys: new Set([...changed, ...fieldKeys]),
        options: resolved,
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

  const transaction: QueryStore['transaction'] = (run, call) => Promise.resolve(write(run, call))

  function subscribe<Value>(
    topics: string[],
    get: () => Value,
    listener: (value: Value) => void,
  ): () => void {
    let last = get()
    return ledger.watch(topics, () => {
      const value = get()
      if (value === last) return
      last = value
      listener(value)
    })
  }

  function go(delta: number): void {
    ledger.send()
    history.go(delta)
  }

  const internals: StoreInternals = {
    history,
    ledger,
    read,
    plans,
    readSettled: createReader(plans),
    inspect,
    write,
  }

  return {
    '~internals': internals,
    get search() {
      return ledger.current.search
    },
    get: <State>(definition: QueryDefinition<State>) =>
      inspect(planOf(definition)).state() as State,
    set: (definition, update, call) => transaction((tx) => tx.set(definition, update), call),
    reset: (definition, call) => transaction((tx) => tx.reset(definition), call),
    transaction,
    begin: () => createDraft({ rehearse: () => openTransaction(ledger.current, read), write }),
    subscribe<State>(
      target: QueryDefinition<State> | ((search: string) => void),
      listener?: (state: State) => void,
    ) {
      if (typeof target === 'function')
        return subscribe([ANY_CHANGE], () => ledger.current.search, target)
      const plan = planOf(target)
      return subscribe(
        topicsOf(plan),
        () => inspect(plan).state() as State,
        listener as (state: State) => void,
      )
    },
    use(middleware) {
      // Wrapped, so that one function can be added twice and removed once.
      const entry: Middleware = (context, next) => middleware(context, next)
      added.add(entry)
      return () => added.delete(entry)
    },
    report,
    back: () => go(-1),
    forward: () => go(1),
    async flush() {
      ledger.send(true)
      await Promise.all(unfinished)
    },
    destroy() {
      isDestroyed = true
      ledger.destroy()
    },
  }
}
