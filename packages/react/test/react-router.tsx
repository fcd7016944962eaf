import { defineQuery } from '@querent/core'
import { render, waitFor } from '@testing-library/react'
import { StrictMode } from 'react'
import { beforeAll, expect, onTestFinished, vi } from 'vitest'
import { useQueryState, useQueryStatus } from '../src/index'

const IMPORTS = {
  7: () => import('react-router'),
  '6.30': () => import('react-router-dom-6'),
  6.4: () => import('react-router-dom-6.4'),
  // The install tests put it in the place of version 7.
  8: () => import('react-router'),
}

export const VERSIONS = process.env.ROUTER_PROJECT ? ['8'] : ['7', '6.30', '6.4']

export const until = (check) => waitFor(check, { timeout: 30_000, interval: 5 })

const query = defineQuery({ n: 0, text: '' })
const other = defineQuery({ m: 0 })

/** Binds the provider to one version for a `describe`. Gives the function that starts an app. */
export function loadVersion(version) {
  const modules = {}
  beforeAll(async () => {
    modules.Router = await IMPORTS[version]()
    vi.resetModules()
    vi.doMock('react-router', () => modules.Router)
    modules.QueryProvider = (await import('../src/routers/react-router/index')).QueryProvider
  })
  return (url = '/a?n=1', options = {}) => start(modules, url, options)
}

/**
 * The loaders give `n` plus `app.offset`, and the action adds 100 to that offset. A call is named by
 * its query, or `action`. It waits while a `hold` matches it, and redirects as `app.redirects` says.
 */
async function start({ Router, QueryProvider }, url, options) {
  const { kind = 'Browser', style = 'data', base = '/base', ...routerOptions } = options
  // Writes and navigations run as they do in a browser, where nothing flushes React for them.
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  // Version 6 warns of each flag that it has for version 7.
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const app = { renders: [], otherRenders: 0, loads: [], offset: 0, redirects: {}, Router }
  const holds = []
  const full = base + url
  const address = { Browser: location.origin + full, Hash: `/#${full}`, Memory: '/' }[kind]
  window.history.pushState(null, '', address)

  function Page({ name }) {
    const [state, set] = useQueryState(query)
    const { pathname, search, hash, state: routerState } = Router.useLocation()
    const { isPending } = useQueryStatus(query)
    const navigate = Router.useNavigate()
    if (style === 'data') {
      const [data, fetcher] = [Router.useLoaderData(), Router.useFetcher()]
      Object.assign(app, { data, fetcher, submit: Router.useSubmit() })
      Router.useBlocker?.(() => Boolean(app.isBlocking))
    }
    app.renders.push(`${name}${state.n}`)
    const url = pathname + search + hash
    Object.assign(app, { state, set, url, routerState, isPending, navigate })
    return null
  }

  function Other() {
    useQueryState(other)
    app.otherRenders++
    return null
  }

  function answer(call) {
    app.loads.push(call)
    return Promise.all(holds.filter(({ only = call }) => only === call).map(({ gate }) => gate))
  }

  async function loader({ request }) {
    const { search } = new URL(request.url)
    const data = query.parse(search).n + app.offset
    await answer(search)
    return search in app.redirects ? Router.redirect(app.redirects[search]) : data
  }

  async function action() {
    await answer('action')
    if ('action' in app.redirects) return Router.redirect(app.redirects.action)
    app.offset += 100
    return null
  }

  const root = (
    <QueryProvider>
      <Other />
      <Router.Outlet />
    </QueryProvider>
  )
  const children = ['a', 'b', '*', ''].map((path) => ({
    ...(path ? { path } : { index: true }),
    element: <Page key={path} name={path} />,
    loader,
    action,
  }))
  const routes = [{ path: '/', element: root, children }]
  const settings = { basename: base || '/', ...(kind === 'Memory' && { initialEntries: [full] }) }
  const Routes = () => Router.useRoutes(routes)
  const Declarative = Router[`${kind}Router`]
  const router =
    style === 'data' && Router[`create${kind}Router`](routes, { ...settings, ...routerOptions })
  if (router) {
    onTestFinished(() => router.dispose())
    await until(() => expect(router.state.initialized).toBe(true))
  }
  render(
    <StrictMode>
      {router ? (
        <Router.RouterProvider router={router} />
      ) : (
        <Declarative {...settings}>
          <Routes />
        </Declarative>
      )}
    </StrictMode>,
  )
  app.router = router
  app.holds = holds
  app.shows = (expected) => until(() => expect(app).toMatchObject(expected))
  app.called = (call) => until(() => expect(app.loads).toContain(call))
  app.hold = (only) => {
    let release
    const gate = new Promise((resolve) => {
      release = resolve
    })
    holds.push({ only, gate })
    return release
  }
  await app.shows({ url })
  app.loads.length = 0
  return app
}
