import { QueryProvider } from '@querent/react/react-router'
import { type ReactNode, Suspense } from 'react'
import * as Router from 'react-router'
import { loadData } from '../../lab/data'
import { DataPage, move, Page, save } from '../react-router-pages'
import { type CreateApp, PATHS, Slow } from './routes'

/** A data router on the browser's history. */
export const createDataApp: CreateApp = async ({ url, base, html, cookies }) => {
  const basename = base || '/'
  const pages = Object.entries(PATHS).map(
    ([page, path]): Router.RouteObject => ({
      path,
      element: <DataPage page={page} />,
      loader: page === 'static' ? undefined : ({ request }) => loadData(page, request, cookies),
      action: ({ request }) => save(request, cookies),
    }),
  )
  const routes: Router.RouteObject[] = [
    {
      element: (
        <QueryProvider prerendered={html === 'static'}>
          <Router.Outlet />
          <Router.ScrollRestoration />
        </QueryProvider>
      ),
      hydrateFallbackElement: <p>…</p>,
      children: [...pages, { path: '/moved', loader: ({ request }) => move(request, cookies) }],
    },
  ]
  if (!import.meta.env.SSR) {
    return <Router.RouterProvider router={Router.createBrowserRouter(routes, { basename })} />
  }
  const { query, dataRoutes } = Router.createStaticHandler(routes, { basename })
  const context = (await query(
    new Request(`http://127.0.0.1${url}`),
  )) as Router.StaticHandlerContext
  const router = Router.createStaticRouter(dataRoutes, context)
  return <Router.StaticRouterProvider router={router} context={context} />
}

function Routes(): ReactNode {
  return (
    <QueryProvider>
      <Suspense>
        <Router.Routes>
          {Object.entries(PATHS).map(([page, path]) => {
            const element = <Page page={page} />
            const slow = page === 'b' && <Slow>{element}</Slow>
            return <Router.Route key={page} path={path} element={slow || element} />
          })}
        </Router.Routes>
      </Suspense>
    </QueryProvider>
  )
}

/** A declarative router that keeps its routes in the fragment. */
export const createHashApp: CreateApp = () => (
  <Router.HashRouter>
    <Routes />
  </Router.HashRouter>
)
