import { QueryProvider, textSearch } from '@querent/react/tanstack-router'
import * as Router from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { loadData } from '../../lab/data'
import type { HostRouter } from '../../lab/lab'
import { type HostLink, LabPage } from '../../lab/page'
import { type CreateApp, PATHS } from './routes'

function toOptions(url: string): { to: string; search: object } {
  const [to = '', search = ''] = url.replace(/#.*/, '').split('?')
  return { to, search: textSearch.parseSearch(search) }
}

const Link: HostLink = ({ href, ...props }) => <Router.Link {...props} {...toOptions(href)} />

function Page({ page }: { page: string }): ReactNode {
  const { navigate, history } = Router.useRouter()
  const router: HostRouter = {
    push: (url) => navigate(toOptions(url)),
    replace: (url) => navigate({ ...toOptions(url), replace: true }),
    back: () => history.back(),
    getState: () => history.location.state,
    setState: (state) => history.replace(history.location.href, state),
  }
  const data = Router.useLoaderData({ strict: false }) as string | undefined
  const search = Router.useSearch({ strict: false })
  // The router's own hooks would not match HTML that was built without the query.
  const routerQuery = page === 'static' ? '' : search
  return <LabPage page={page} data={data} router={router} routerQuery={routerQuery} Link={Link} />
}

export const createApp: CreateApp = async ({ url, base, html, cookies }) => {
  const root = Router.createRootRoute({
    component: () => (
      <QueryProvider prerendered={html === 'static'}>
        <Router.Outlet />
      </QueryProvider>
    ),
  })
  const routes = Object.entries(PATHS).map(([page, path]) =>
    Router.createRoute({
      getParentRoute: () => root,
      path: path.replace(':', '$'),
      component: () => <Page page={page} />,
      // Both kinds of loader: one that names the keys it reads, and one that does not.
      loaderDeps: ({ search }) => {
        const { n, f } = search as { n?: string; f?: string }
        return page === 'item' ? {} : { n, f }
      },
      loader: ({ location }) => (page === 'static' ? '' : loadData(page, location.href, cookies)),
    }),
  )
  const router = Router.createRouter({
    ...textSearch,
    routeTree: root.addChildren(routes),
    basepath: base || undefined,
    history: import.meta.env.SSR
      ? Router.createMemoryHistory({ initialEntries: [url] })
      : undefined,
  })
  if (html !== 'none') {
    // Tells the router that it hydrates, as its own client entry for whole documents does.
    router.ssr = { manifest: undefined }
    await router.load()
  }
  return <Router.RouterProvider router={router} />
}
