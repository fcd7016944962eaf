import type { QueryHistory } from '../history/contract'
import type { Plan } from '../schema/plan'
import type { QueryIssue } from '../wire/error'
import { createLedger, type Ledger } from './ledger'
import { isolated } from './listeners'
import type { Outcome } from './outcome'
import type { CancelReason, Change } from './pending'
import type { Reading } from './reading'
import { createReader, type Reader } from './snapshot'
import type { Middleware, QueryStore, StoreOptions, WriteResult } from './types'
import { type Write, write } from './write'

/** As much of a store as the hooks need. The public methods are added only where they are used. */
export type StoreCore = Pick<QueryStore, '~internals' | 'search' | 'report'>

/** The parts of a store, for the React binding and the features. */
export interface StoreInternals {
  /** A provider changes these as its props change. */
  readonly options: StoreOptions
  readonly history: QueryHistory
  readonly ledger: Ledger
  /** Each definition's plan, with the defaults that it has in this store. */
  readonly plans: WeakMap<Plan, Plan>
  readonly read: Reader
  /** A reader of its own for settled values, so that the two do not evict each other. */
  readonly readSettled: Reader
  /** Runs after the middleware of `options`. */
  readonly middleware: Set<Middleware>
  /** Hear of each valid write before it is applied, even if it changes nothing. */
  readonly observers: Set<(outcome: Outcome) => void>
  /** Hear how each write ended. One that ends at once was never pending, and has no `write`. */
  readonly witnesses: Set<(result: WriteResult, reason?: CancelReason, write?: Change) => void>
  isDestroyed?: boolean
  /** The store with its public methods, once someone has asked for it. */
  store?: QueryStore
  /** Reads the current state, and reports issues that nobody has heard of yet. */
  inspect(plan: Plan): Reading
  readonly write: Write
}

/** The internals of a store. */
export function internalsOf(store: StoreCore): StoreInternals {
  return store['~internals'] as StoreInternals
}

/** Creates the core of the store for one history. */
export function createStoreCore(options: StoreOptions): StoreCore {
  const { history } = options
  const ledger = createLedger(history)
  const plans = new WeakMap<Plan, Plan>()
  const read = createReader(plans)
  const reported = new WeakSet<QueryIssue>()
  const tell = (issue: QueryIssue): void => isolated(() => options.onIssue?.(issue))

  const internals: StoreInternals = {
    options,
    history,
    ledger,
    plans,
    read,
    readSettled: createReader(plans),
    middleware: new Set(),
    observers: new Set(),
    witnesses: new Set(),
    inspect(plan) {
      const reading = read(plan, ledger.current)
      for (const issue of reading.issues) {
        if (reported.has(issue)) continue
        reported.add(issue)
        tell(issue)
      }
      return reading
    },
    write: (...request) => write(internals, core.report, ...request),
  }

  const core: StoreCore = {
    '~internals': internals,
    get search() {
      return ledger.current.search
    },
    report(issue) {
      if (process.env.NODE_ENV !== 'production') console.warn(`[querent] ${issue.message}`)
      tell(issue)
    },
  }
  return core
}
