import type { QueryHistory, QueryInput, QueryStore } from '@querent/core'
import { ANY_CHANGE, internalsOf, splitUrl, toSearch } from '@querent/core/internal'
import { browserHistory } from '@querent/core/mini'
import { type ReactElement, useCallback, useMemo, useSyncExternalStore } from 'react'
import { scopeContext } from './scope'
import { type ProviderProps, useRoot } from './use-root'

/** Props of {@link QueryProvider}. `history`, `store` and `search` are read once, on mount. */
export interface QueryProviderProps extends ProviderProps {
  /** Where the query lives. The default is the browser's history. */
  history?: QueryHistory
  /** A store that you made, to share it with code outside React. It keeps its own options. */
  store?: QueryStore
  /** The request's query or URL, for server rendering. Give the same one when hydrating. */
  search?: QueryInput
}

/**
 * Owns the store, and so every history write of the hooks below it. Inside a router, use that
 * router's own provider, such as the one from `@querent/react/next`.
 *
 * @example
 * createRoot(element).render(<QueryProvider><App /></QueryProvider>)
 */
export function QueryProvider(props: QueryProviderProps): ReactElement {
  const { history, store, search, children } = props
  const root = useRoot(
    () => ({ history: history ?? browserHistory(`?${toSearch(search)}`), store, search }),
    props,
  )
  const { ledger } = internalsOf(root.store)
  const subscribe = useCallback(
    (onChange: () => void) => ledger.watch([ANY_CHANGE], onChange),
    [ledger],
  )
  const getPath = (): string => splitUrl(ledger.url).path
  const path = useSyncExternalStore(subscribe, getPath, getPath)
  const scope = useMemo(() => ({ ...root, path }), [root, path])
  const { Provider } = scopeContext()
  return <Provider value={scope}>{children}</Provider>
}
