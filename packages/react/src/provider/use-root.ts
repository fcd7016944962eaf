import type { QueryHistory, QueryInput, QueryStore, StoreOptions } from '@querent/core'
import {
  createStoreCore,
  internalsOf,
  type StoreCore,
  snapshotOfUrl,
  toSearch,
  withSearch,
} from '@querent/core/internal'
import { type ReactNode, useEffect, useInsertionEffect, useState } from 'react'
import type { Scope } from './scope'

/** The props that every `QueryProvider` takes. */
export interface ProviderProps extends Omit<StoreOptions, 'history'> {
  children?: ReactNode
}

/** The part of a scope that lasts as long as its provider. */
export type Root = Pick<Scope, 'store' | 'server' | 'definitions'>

/** Where a provider's state comes from. It is asked once, when the provider mounts. */
export interface RootSource {
  history: QueryHistory
  /** A store that someone else owns. */
  store?: QueryStore
  /** The query that the server rendered. */
  search?: QueryInput
}

/** Creates a provider's store, and keeps its options current. */
export function useRoot(
  getSource: () => RootSource,
  { middleware, onIssue, defaults }: ProviderProps,
): Root {
  const [{ root, options, lifetime }] = useState(() => {
    const source = getSource()
    const options: StoreOptions = { history: source.history, middleware, onIssue, defaults }
    const store = source.store ?? createStoreCore(options)
    const root: Root = {
      store,
      server: serverView(store, source.search),
      definitions: new WeakMap(),
    }
    return { root, options, lifetime: { isMounted: false, ownsStore: !source.store } }
  })

  useInsertionEffect(() => {
    Object.assign(options, { middleware, onIssue, defaults })
  })

  useEffect(() => {
    lifetime.isMounted = true
    return () => {
      lifetime.isMounted = false
      // StrictMode mounts again at once, and a write from a mount effect must survive that.
      Promise.resolve().then(() => {
        if (lifetime.ownsStore && !lifetime.isMounted) internalsOf(root.store).ledger.cancel()
      })
    }
  }, [root, lifetime])

  return root
}

function serverView(store: StoreCore, search: QueryInput): Scope['server'] {
  const { history } = internalsOf(store)
  const known = history.clientOnly ? '' : withSearch(history.url, store.search)
  return serverViewOf({ url: known, isReady: !history.clientOnly }, search)
}

/** What the server rendered: the URL that it knew, with `search` as its query if that was given. */
export function serverViewOf(
  known: { url: string; isReady: boolean },
  search: QueryInput,
): Scope['server'] {
  const url =
    search === undefined
      ? known.url
      : withSearch(known.url, toSearch(search).replaceAll('#', '%23'))
  return { url, snapshot: snapshotOfUrl(url), isReady: known.isReady || search !== undefined }
}
