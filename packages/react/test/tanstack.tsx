import { defineQuery } from '@querent/core'
import * as Router from '@tanstack/react-router'
import { render, waitFor } from '@testing-library/react'
import { StrictMode } from 'react'
import { expect, onTestFinished, vi } from 'vitest'
import { useQueryState, useQueryStatus } from '../src/index'
import { QueryProvider, textSearch } from '../src/routers/tanstack/index'

export const until = (check) => waitFor(check, { timeout: 30_000, interval: 5 })

/**
 * An app on the window's history, with the pages `/a`, `/b` and `/files/$`. Their loaders give the
 * query and the server's `version`, and wait while `hold` is on.
 */
export async function startTanStack(url, options = {}) {
  const { query = defineQuery({ n: 0, text: '' }), extra: Extra = () => null } = options
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  vi.stubGlobal('scrollTo', () => {})
  window.history.pushState(null, '', url)
  const app = { version: 1, loads: [], gate: undefined }

  function Page({ page }) {
    const [state, set] = useQueryState(query)
    Object.assign(app, { page, state, set, isPending: useQueryStatus(query).isPending })
    app.search = Router.useSearch({ strict: false })
    app.params = Router.useParams({ strict: false })
    app.data = Router.useLoaderData({ strict: false })
    return <Extra />
  }

  async function loader({ location }) {
    const data = `${location.searchStr} v${app.version}`
    app.loads.push(location.href)
    await app.gate
    return data
  }

  const root = Router.createRootRoute({
    component: () => (
      <QueryProvider>
        <Router.Outlet />
      </QueryProvider>
    ),
    ...options.root,
  })
  const routes = ['a', 'b', 'files/$'].map((page) =>
    Router.createRoute({
      getParentRoute: () => root,
      path: `/${page}`,
      component: () => <Page page={page} />,
      loader,
      ...options.route,
    }),
  )
  const history = Router.createBrowserHistory()
  onTestFinished(() => history.destroy())
  const routeTree = root.addChildren(routes)
  const router = Router.createRouter({
    ...{ routeTree, history, isServer: false, defaultPendingMs: Infinity },
    ...textSearch,
    ...options.router,
  })
  render(
    <StrictMode>
      <Router.RouterProvider router={router} />
    </StrictMode>,
  )
  await until(() => expect([router.state.status, 'set' in app]).toEqual(['idle', true]))

  return Object.assign(app, {
    router,
    address: () => location.href.slice(location.origin.length),
    shows: (expected) => until(() => expect(app).toMatchObject(expected)),
    hold() {
      let release
      app.gate = new Promise((resolve) => {
        release = resolve
      })
      return release
    },
  })
}
