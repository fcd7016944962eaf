import { defineQuery } from '@querent/core'
import { render, waitFor } from '@testing-library/react'
import { StrictMode, startTransition } from 'react'
import { beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { useQueryState, useQueryStatus } from '../../index'

const VERSIONS = {
  '7': () => import('react-router'),
  '6.30': () => import('react-router-dom-6'),
  '6.4': () => import('react-router-dom-6.4'),
}
const KINDS = ['Browser', 'Hash', 'Memory'].flatMap((kind) =>
  ['declarative', 'data'].map((style) => ({ kind, style })),
)
const query = defineQuery({ n: 0, text: '' })
const other = defineQuery({ m: 0 })
const until = (check) => waitFor(check, { timeout: 30_000, interval: 5 })

// Writes and navigations run as they do in a browser, where nothing flushes React for them.
beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  // Version 6 warns of each flag that it has for version 7.
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})

describe.each(Object.keys(VERSIONS))('React Router %s', (version) => {
  let Router, QueryProvider

  beforeAll(async () => {
    Router = await VERSIONS[version]()
    vi.resetModules()
    vi.doMock('react-router', () => Router)
    ;({ QueryProvider } = await import('./index'))
  })

  describe.each(KINDS)('$style $kind router', ({ kind, style }) => {
    async function start(url = '/a?n=1') {
      const app = { renders: [], otherRenders: 0, loads: [], gate: undefined, isBlocking: false }
      const full = `/base${url}`
      window.history.replaceState(null, '', { Browser: full, Hash: `/#${full}`, Memory: '/' }[kind])

      function Page({ name }) {
        const [state, set] = useQueryState(query)
        const { pathname, search, hash, state: routerState } = Router.useLocation()
        const { isPending } = useQueryStatus(query)
        const navigate = Router.useNavigate()
        const data = style === 'data' ? Router.useLoaderData() : undefined
        if (style === 'data' && Router.useBlocker) Router.useBlocker(() => app.isBlocking)
        app.renders.push(`${name}${state.n}`)
        const url = pathname + search + hash
        Object.assign(app, { state, set, url, routerState, isPending, navigate, data })
        return null
      }

      function Other() {
        useQueryState(other)
        app.otherRenders++
        return null
      }

      async function loader({ request }) {
        app.loads.push(new URL(request.url).search)
        await app.gate
        return query.parse(request.url).n
      }

      const root = (
        <QueryProvider>
          <Other />
          <Router.Outlet />
        </QueryProvider>
      )
      const children = ['a', 'b'].map((name) => ({
        path: name,
        element: <Page key={name} name={name} />,
        loader,
      }))
      const routes = [{ path: '/', element: root, children }]
      const options = { basename: '/base', ...(kind === 'Memory' && { initialEntries: [full] }) }
      const Routes = () => Router.useRoutes(routes)
      const Declarative = Router[`${kind}Router`]
      const router = style === 'data' && Router[`create${kind}Router`](routes, options)
      if (router) await until(() => expect(router.state.initialized).toBe(true))
      render(
        <StrictMode>
          {router ? (
            <Router.RouterProvider router={router} />
          ) : (
            <Declarative {...options}>
              <Routes />
            </Declarative>
          )}
        </StrictMode>,
      )
      app.shows = (expected) => until(() => expect(app).toMatchObject(expected))
      app.hold = () => {
        let release
        app.gate = new Promise((resolve) => {
          release = resolve
        })
        return release
      }
      await app.shows({ url })
      if (router) onTestFinished(() => router.dispose())
      return app
    }

    test('a write reaches the router, and keeps the fragment and state', async () => {
      const app = await start('/a?n=1#top')
      const otherRenders = app.otherRenders
      expect(await app.set({ n: 2 }, { state: { mine: 1 } })).toMatchObject({ status: 'committed' })
      expect(await app.set({ n: 0 })).toMatchObject({ status: 'committed' })
      await app.shows({ url: '/a#top', routerState: { mine: 1 }, isPending: false })
      const { href, origin } = window.location
      expect(href.slice(origin.length)).toBe(
        { Browser: '/base/a#top', Hash: '/#/base/a#top', Memory: '/' }[kind],
      )
      expect(app.otherRenders).toBe(otherRenders)
    })

    test('navigate(-1) goes through our pushes, and cancels a debounced write', async () => {
      const app = await start()
      for (const n of [2, 3]) await app.set({ n }, { history: 'push' })
      await app.shows({ url: '/a?n=3' })
      const debounced = app.set({ text: 'typed' }, { debounce: 1e6 })
      app.navigate(-1)
      expect(await debounced).toMatchObject({ status: 'cancelled' })
      await app.shows({ url: '/a?n=2', state: { n: 2, text: '' } })
      app.navigate(-1)
      await app.shows({ url: '/a?n=1', state: { n: 1 } })
    })

    test('each page renders its own query, and a page that was left cannot write', async () => {
      const app = await start()
      const setOfA = app.set
      app.navigate('/b?n=2')
      await app.shows({ url: '/b?n=2' })
      await until(async () => expect(await setOfA({})).toMatchObject({ status: 'cancelled' }))
      expect(await setOfA({ n: 5 })).toMatchObject({ status: 'cancelled' })
      expect(new Set(app.renders)).toEqual(new Set(['a1', 'b2']))
    })

    test('a write does not abort a navigation from the same event', async () => {
      const app = await start()
      const write = app.set({ text: 'typed' })
      app.navigate('/b?n=2')
      expect(await write).toMatchObject({ status: 'cancelled' })
      await app.shows({ url: '/b?n=2', state: { n: 2, text: '' } })
    })

    test('an async action can await its writes', async () => {
      const app = await start()
      const statuses = []
      startTransition(async () => {
        for (const n of [2, 3]) statuses.push((await app.set({ n }, { shallow: false })).status)
      })
      await app.shows({ url: '/a?n=3', state: { n: 3 }, isPending: false })
      await until(() => expect(statuses).toEqual(['committed', 'committed']))
    })

    if (style === 'declarative') return

    test('isPending covers overlapping loads, and no old value comes back', async () => {
      const app = await start()
      const release = app.hold()
      const writes = []
      for (const n of [2, 3]) {
        writes.push(app.set({ n }, { shallow: false }))
        await until(() => expect(app.loads).toContain(`?n=${n}`))
      }
      expect(app).toMatchObject({ isPending: true, data: 1, state: { n: 3 } })
      release()
      expect(await Promise.all(writes)).toMatchObject(writes.map(() => ({ status: 'committed' })))
      await app.shows({ isPending: false, data: 3 })
      expect(app.renders).toEqual(app.renders.toSorted())
    })

    test('a shallow write skips loaders where the router can', async () => {
      const app = await start()
      await app.set({ n: 2 })
      await app.shows({ url: '/a?n=2', data: version === '7' ? 1 : 2 })
    })

    test('a write waits for a slow navigation, which cancels it', async () => {
      const app = await start()
      const release = app.hold()
      app.navigate('/b?n=2')
      const write = app.set({ text: 'typed' })
      await app.shows({ state: { text: 'typed' }, loads: expect.arrayContaining(['?n=2']) })
      release()
      expect(await write).toMatchObject({ status: 'cancelled' })
      await app.shows({ url: '/b?n=2' })
    })

    // Blockers came in 6.7.
    if (version === '6.4') return

    test('a blocker cancels a write', async () => {
      const app = await start()
      app.isBlocking = true
      expect(await app.set({ n: 2 })).toMatchObject({ status: 'cancelled' })
      await app.shows({ url: '/a?n=1', state: { n: 1 }, isPending: false })
    })

    if (kind === 'Memory') return

    /** Presses Back against a blocker. The browser takes its time to undo the move. */
    async function blockBack(app) {
      const address = window.location.href
      const go = vi.spyOn(window.history, 'go').mockImplementation(() => {})
      app.isBlocking = true
      window.history.back()
      await until(() => expect(go).toHaveBeenCalledWith(1))
      for (let turn = 0; turn < 30; turn++) await new Promise((resolve) => setTimeout(resolve, 5))
      go.mockRestore()
      const undone = new Promise((resolve) => addEventListener('popstate', resolve, { once: true }))
      window.history.go(1)
      await undone
      expect(window.location.href).toBe(address)
      app.isBlocking = false
    }

    test('a Back that is blocked never reaches the hooks', async () => {
      const app = await start()
      await app.set({ n: 2 }, { history: 'push' })
      await app.shows({ url: '/a?n=2' })
      await blockBack(app)
      expect(await app.set({ n: 3 })).toMatchObject({ status: 'committed' })
      expect(app.renders).toEqual(app.renders.toSorted())
    })

    test('writes go on after a blocked Back returns to a third party’s URL', async () => {
      const app = await start()
      await app.set({ n: 2 }, { history: 'push' })
      await app.shows({ url: '/a?n=2' })
      window.history.replaceState(window.history.state, '', location.href.replace('n=2', 'n=6'))
      await app.shows({ state: { n: 6 } })
      await blockBack(app)
      expect(await app.set({ text: 'typed' })).toMatchObject({ search: 'n=6&text=typed' })
      await app.shows({ url: '/a?n=6&text=typed' })
    })

    test('Back from a third party’s entry reaches the hooks', async () => {
      const app = await start()
      window.history.pushState(window.history.state, '', location.href.replace('n=1', 'n=6'))
      await app.shows({ state: { n: 6 } })
      window.history.back()
      await app.shows({ state: { n: 1 } })
    })
  })
})
