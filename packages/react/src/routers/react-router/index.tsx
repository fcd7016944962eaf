import { type ReactElement, useInsertionEffect, useState } from 'react'
import * as ReactRouter from 'react-router'
import { Outermost, type RoutedQueryProviderProps, RouterScope } from '../common/router-scope'
import { urlOf } from './address'
import { createDataHistory } from './data'
import { createDeclarativeHistory } from './declarative'
import { assertSupported, useInsides } from './insides'
import type { Route } from './route'

export type { RoutedQueryProviderProps as QueryProviderProps }

/**
 * The provider for React Router 6.4 or later. Put it inside the router: around `<Routes>`, or around
 * the `<Outlet>` of a data router's root route.
 *
 * @example
 * <BrowserRouter><QueryProvider><Routes>…</Routes></QueryProvider></BrowserRouter>
 */
export function QueryProvider(props: RoutedQueryProviderProps): ReactElement {
  assertSupported()
  return <Outermost {...props} router="react-router" provider={<RouteProvider {...props} />} />
}

function RouteProvider(props: RoutedQueryProviderProps): ReactElement {
  const isInRouter = ReactRouter.useInRouterContext()
  if (process.env.NODE_ENV !== 'production' && !isInRouter) {
    throw new Error(
      '[querent] <QueryProvider> must be inside a router. If it is, there are two copies of React Router. Under Vitest, set test.server.deps.inline: [/querent/].',
    )
  }
  const location = ReactRouter.useLocation()
  const { router, navigator, basename } = useInsides()
  const route: Route = { location, navigate: ReactRouter.useNavigate(), navigator, basename }
  const [history] = useState(() =>
    router ? createDataHistory(router, route) : createDeclarativeHistory(route),
  )
  useInsertionEffect(() => history.update(route))
  return <RouterScope {...props} router="react-router" history={history} url={urlOf(location)} />
}
