import type { QueryDefinition } from '../schema/definition'
import { planOf } from '../schema/plan'
import { createStoreCore, internalsOf, type StoreCore, type StoreInternals } from './core'
import { createDraft } from './draft'
import { ANY_CHANGE, topicsOf } from './listeners'
import { patching } from './patch'
import type { Change } from './pending'
import { openTransaction, transacting } from './transaction'
import type { Middleware, QueryStore, StoreOptions } from './types'

/**
 * Creates the store for one history. It is the only writer that a page needs, and works without React.
 *
 * @example
 * const store = createQueryStore({ history: browserHistory() })
 * store.subscribe(filters, (state) => render(state))
 * await store.set(filters, { page: 2 }, { history: 'push' })
 */
export function createQueryStore(options: StoreOptions): QueryStore {
  return publicStore(createStoreCore(options))
}

/** The one store, with every public method, that a core has. */
export function publicStore(core: StoreCore): QueryStore {
  const internals = internalsOf(core)
  internals.store ??= withMethods(core)
  return internals.store
}

function withMethods(core: StoreCore): QueryStore {
  const internals = internalsOf(core)
  const { history, ledger, read, inspect, write } = internals

  const get = <State>(definition: QueryDefinition<State>): State =>
    inspect(planOf(definition)).state() as State
  const transaction: QueryStore['transaction'] = (run, call) =>
    Promise.resolve(write(transacting(run), call))

  function subscribe<Value>(
    topics: string[],
    getValue: () => Value,
    listener: (value: Value) => void,
  ): () => void {
    let last = getValue()
    return ledger.watch(topics, () => {
      const value = getValue()
      if (value === last) return
      last = value
      listener(value)
    })
  }

  function go(delta: number): void {
    ledger.send()
    history.go(delta)
  }

  return {
    '~internals': internals,
    get search() {
      return core.search
    },
    get,
    set: (definition, update, call) => Promise.resolve(write(patching(definition, update), call)),
    reset: (definition, call) => transaction((tx) => tx.reset(definition), call),
    transaction,
    begin: () =>
      createDraft({
        rehearse: () => openTransaction(ledger.current, read),
        write: (run, call) => write(transacting(run), call),
      }),
    subscribe<State>(
      target: QueryDefinition<State> | ((search: string) => void),
      listener?: (state: State) => void,
    ) {
      if (typeof target === 'function') return subscribe([ANY_CHANGE], () => core.search, target)
      return subscribe(
        topicsOf(planOf(target)),
        () => get(target),
        listener as (state: State) => void,
      )
    },
    use(middleware) {
      // Wrapped, so that one function can be added twice and removed once.
      const entry: Middleware = (context, next) => middleware(context, next)
      internals.middleware.add(entry)
      return () => internals.middleware.delete(entry)
    },
    report: core.report,
    back: () => go(-1),
    forward: () => go(1),
    async flush() {
      const ended = whenEnded(internals)
      ledger.flush()
      await ended
    },
    destroy() {
      internals.isDestroyed = true
      ledger.destroy()
    },
  }
}

/** Resolves once the writes that are pending now have ended. */
function whenEnded({ ledger, witnesses }: StoreInternals): Promise<void> {
  // A write's `keys` are one object for as long as it lasts.
  const waiting = new Set<unknown>(ledger.pending.map(({ keys }) => keys))
  return new Promise((resolve) => {
    const witness = (_result?: unknown, _reason?: unknown, change?: Change): void => {
      waiting.delete(change?.keys)
      if (waiting.size) return
      witnesses.delete(witness)
      resolve()
    }
    witnesses.add(witness)
    witness()
  })
}
