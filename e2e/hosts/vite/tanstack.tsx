import { QueryProvider, textSearch, toLink } from '@querent/react/tanstack-router'
import * as Router from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { loadData, mutate } from '../../lab/data'
import type { HostRouter } from '../../lab/lab'
import { type HostLink, LabPage } from '../../lab/page'
import { query } from '../../lab/query'
import { type CreateApp, PATHS } from './routes'

const Link: HostLink = ({ href, ...props }) => <Router.Link {...props} {...toLink(href)} />

function Page({ page }: { page: string }): ReactNode {
  const { navigate, history, invalidate } = Router.useRouter()
  const router: HostRouter = {
    push: (url) => navigate(toLink(url)),
    replace: (url) => navigate({ ...toLink(url), replace: true }),
    back: () => history.back(),
    refresh: () => invalidate(),
    async act(kind) {
      await mutate(kind, document.cookie)
      if (kind === 'redirect') await navigate(toLink('/b?n=2'))
      else if (kind !== 'nothing') await invalidate()
    },
    getState: () => history.location.state,
    setState: (state) => history.replace(history.location.href, state),
  }
  const data = Router.useLoaderData({ strict: false }) as string | undefined
  const search = Router.useSearch({ strict: false })
  // The router's own hooks would not match HTML that was built without the query.
  const routerQuery = page === 'static' ? '' : search
  return <LabPage page={page} data={data} router={router} routerQuery={routerQuery} Link={Link} />
}

/** `/fr/a` is `/a?text=fr` to the app. */
const rewrite: Router.LocationRewrite = {
  input({ url }) {
    if (!url.pathname.startsWith('/fr/')) return
    url.pathname = url.pathname.slice('/fr'.length)
    url.searchParams.set('text', 'fr')
    return url
  },
  output({ url }) {
    if (url.searchParams.get('text') !== 'fr') return
    url.pathname = `/fr${url.pathname}`
    url.searchParams.delete('text')
    return url
  },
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
      validateSearch: page === 'b' || page === 'item' ? query : undefined,
      // Both kinds of loader: one that names the keys it reads, and one that does not.
      loaderDeps: ({ search }) => {
        const { n, f } = search as { n?: unknown; f?: unknown }
        return page === 'item' ? {} : { n, f }
      },
      loader: ({ location }) => (page === 'static' ? '' : loadData(page, location.href, cookies)),
    }),
  )
  const moved = Router.createRoute({
    getParentRoute: () => root,
    path: '/moved',
    async loader({ location }) {
      await loadData('moved', location.href, cookies)
      throw Router.redirect(toLink('/b?n=2'))
    },
  })
  const router = Router.createRouter({
    ...textSearch,
    routeTree: root.addChildren([...routes, moved]),
    rewrite,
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
