import { type AnyRoute, type AnyRouter, useMatches, useRouter } from '@tanstack/react-router'
import { type ReactElement, useEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { Outermost, type RoutedQueryProviderProps, RouterScope } from '../common/router-scope'
import { createTanStackHistory } from './history'
import { assertSupported } from './insides'
import { isDefinition } from './route-definitions'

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
  assertSupported(router)
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') warnIfUnadopted(router)
  }, [router])
  const [history] = useState(() => createTanStackHistory(router))
  const [loads] = useState(() => countLoads(router))
  // The router's location runs ahead of its matches. They catch up with it when a load ends, or
  // earlier if another page shows its pending component.
  const load = useSyncExternalStore(loads.subscribe, loads.get, loads.get)
  const page = useMatches({ select: (matches) => matches.at(-1)?.id })
  const url = useMemo(() => history.url, [history, load, page])
  return <RouterScope {...props} router="tanstack" history={history} url={url} />
}

/** Without `textSearch` a definition would get the router's guesses, and be written back as JSON. */
function warnIfUnadopted({ routesById }: AnyRouter): void {
  for (const [id, route] of Object.entries<AnyRoute>(routesById)) {
    if (!isDefinition(route.options.validateSearch)) continue
    console.warn(
      `[querent] The route ${id} has a definition as its validateSearch. That needs createRouter({ routeTree, ...textSearch }).`,
    )
  }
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
