import { type AnyRouter, useMatches, useRouter } from '@tanstack/react-router'
import { type ReactElement, useMemo, useState, useSyncExternalStore } from 'react'
import { Outermost, type RoutedQueryProviderProps, RouterScope } from '../common/router-scope'
import { createTanStackHistory } from './history'

export { type LinkTarget, toLink } from './link'
export { textSearch } from './text-search'
export type { RoutedQueryProviderProps as QueryProviderProps }

/**
 * The provider for TanStack Router. Put it around the `<Outlet>` of the root route, and give the
 * router {@link textSearch}.
 *
 * @example
 * createRootRoute({ component: () => <QueryProvider><Outlet /></QueryProvider> })
 */
export function QueryProvider(props: RoutedQueryProviderProps): ReactElement {
  return <Outermost {...props} router="tanstack" provider={<MatchesProvider {...props} />} />
}

function MatchesProvider(props: RoutedQueryProviderProps): ReactElement {
  const router = useRouter()
  const [history] = useState(() => createTanStackHistory(router))
  const [loads] = useState(() => countLoads(router))
  // The router's location runs ahead of its matches. They catch up with it when a load ends, or
  // earlier if another page shows its pending component.
  const load = useSyncExternalStore(loads.subscribe, loads.get, loads.get)
  const page = useMatches({ select: (matches) => matches.at(-1)?.id })
  const url = useMemo(() => history.url, [history, load, page])
  return <RouterScope {...props} router="tanstack" history={history} url={url} />
}

function countLoads(router: AnyRouter): { get(): number; subscribe(on: () => void): () => void } {
  let count = 0
  return {
    get: () => count,
    subscribe: (onChange) =>
      router.subscribe('onLoad', () => {
        count++
        onChange()
      }),
  }
}
