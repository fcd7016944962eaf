import { QueryProvider } from '@querent/react/react-router'
import { type ReactNode, Suspense } from 'react'
import * as Router from 'react-router'
import { loadData } from '../../lab/data'
import { getLab, type HostRouter } from '../../lab/lab'
import { type HostLink, LabPage } from '../../lab/page'
import { type CreateApp, PATHS, Slow } from './routes'

const Link: HostLink = ({ href, ...props }) => <Router.Link {...props} to={href} />

function Page({ page, data }: { page: string; data?: string }): ReactNode {
  const navigate = Router.useNavigate()
  const location = Router.useLocation()
  const [params] = Router.useSearchParams()
  const router: HostRouter = {
    push: (url) => navigate(url),
    replace: (url) => navigate(url, { replace: true }),
    back: () => navigate(-1),
    getState: () => location.state,
    setState: (state) => {
      const { pathname, search, hash } = location
      return navigate(pathname + search + hash, { state, replace: true, preventScrollReset: true })
    },
  }
  // The router's own hooks would not match HTML that was built without the query.
  const routerQuery = page === 'static' ? '' : params
  return <LabPage page={page} data={data} router={router} routerQuery={routerQuery} Link={Link} />
}

function DataPage({ page }: { page: string }): ReactNode {
  const blocker = Router.useBlocker(() => Boolean(getLab()?.isBlocking))
  return (
    <>
      <Page page={page} data={Router.useLoaderData()} />
      {blocker.state === 'blocked' && (
        <button
          id="proceed"
          type="button"
          style={{ position: 'fixed', bottom: 0 }}
          onClick={blocker.proceed}
        >
          Proceed
        </button>
      )}
    </>
  )
}

/** A data router on the browser's history. */
export const createDataApp: CreateApp = async ({ url, base, html, cookies }) => {
  const basename = base || '/'
  const routes: Router.RouteObject[] = [
    {
      element: (
        <QueryProvider prerendered={html === 'static'}>
          <Router.Outlet />
          <Router.ScrollRestoration />
        </QueryProvider>
      ),
      hydrateFallbackElement: <p>…</p>,
      children: Object.entries(PATHS).map(([page, path]) => ({
        path,
        element: <DataPage page={page} />,
        loader: page === 'static' ? undefined : ({ request }) => loadData(page, request, cookies),
      })),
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
