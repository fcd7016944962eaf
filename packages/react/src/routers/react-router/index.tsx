import { type ReactElement, useInsertionEffect, useState } from 'react'
import { useHref, useLocation, useNavigate, useNavigation, useNavigationType } from 'react-router'
import { Outermost, type RoutedQueryProviderProps, RouterScope } from '../common/router-scope'
import { useTransitions } from '../common/use-transitions'
import { createRouteHistory, type Route, urlOf } from './history'

export type { RoutedQueryProviderProps as QueryProviderProps }

/**
 * The provider for React Router 7 and 6.4 or later. Put it inside the router: around `<Routes>`, or
 * around the `<Outlet>` of a data router's root route.
 *
 * @example
 * <BrowserRouter><QueryProvider><Routes>…</Routes></QueryProvider></BrowserRouter>
 */
export function QueryProvider(props: RoutedQueryProviderProps): ReactElement {
  return <Outermost {...props} router="react-router" provider={<RouteProvider {...props} />} />
}

function RouteProvider(props: RoutedQueryProviderProps): ReactElement {
  const route: Route = {
    location: useLocation(),
    isReplace: useNavigationType() === 'REPLACE',
    navigate: useNavigate(),
    root: useHref('/'),
    navigation: useDataNavigation(),
  }
  const transitions = useTransitions()
  const [history] = useState(() => createRouteHistory(route, transitions))
  useInsertionEffect(() => history.update(route))
  return (
    <RouterScope {...props} router="react-router" history={history} url={urlOf(route.location)} />
  )
}

/** No public hook says whether the router is a data router, but this one throws if it is not. */
function useDataNavigation(): Route['navigation'] {
  try {
    return useNavigation()
  } catch {
    return undefined
  }
}
