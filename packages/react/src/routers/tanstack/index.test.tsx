import { defineQuery } from '@querent/core'
import * as Router from '@tanstack/react-router'
import { render, waitFor } from '@testing-library/react'
import { beforeEach, expect, test, vi } from 'vitest'
import { useQueryState, useQueryStore } from '../../index'
import { QueryProvider, textSearch } from './index'

const query = defineQuery({ n: 0 })
const until = (check) => waitFor(check, { timeout: 30_000, interval: 5 })

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  vi.stubGlobal('scrollTo', () => {})
})

async function start() {
  const app = { renders: new Set(), stores: new Set() }
  function Page({ name }) {
    const [{ n }, set] = useQueryState(query)
    app.renders.add(`${name} ${n}`)
    app.stores.add(useQueryStore())
    app.set = set
    return null
  }
  const root = Router.createRootRoute({
    component: () => (
      <QueryProvider>
        <Router.Outlet />
      </QueryProvider>
    ),
  })
  const getParentRoute = () => root
  const slow = new Promise((resolve) => {
    app.release = resolve
  })
  const routes = [
    Router.createRoute({ getParentRoute, path: '/a', component: () => <Page name="a" /> }),
    Router.createRoute({
      getParentRoute,
      path: '/b',
      loader: () => slow,
      pendingMs: 0,
      pendingMinMs: 0,
      pendingComponent: () => <Page name="pending" />,
      component: () => (
        <QueryProvider>
          <Page name="b" />
        </QueryProvider>
      ),
    }),
  ]
  app.history = Router.createMemoryHistory({ initialEntries: ['/a?n=1'] })
  const options = { routeTree: root.addChildren(routes), history: app.history, isServer: false }
  app.router = Router.createRouter({ ...options, ...textSearch })
  render(<Router.RouterProvider router={app.router} />)
  await until(() => expect(app.renders).toContain('a 1'))
  return app
}

test('a write goes to a memory history, past its blockers', async () => {
  const app = await start()
  app.history.block({ blockerFn: () => true })
  expect(await app.set({ n: 2 }, { history: 'push' })).toMatchObject({ status: 'committed' })
  expect([app.history.location.href, app.history.length]).toEqual(['/a?n=2', 2])
  expect(window.location.search).toBe('')
})

test('a pending component renders the next page’s query, and a nested provider shares the store', async () => {
  const app = await start()
  app.router.navigate({ to: '/b', search: { n: 2 } })
  await until(() => expect(app.renders).toContain('pending 2'))
  app.release()
  await until(() => expect(app.renders).toContain('b 2'))
  expect([...app.renders]).toEqual(['a 1', 'pending 2', 'b 2'])
  expect(app.stores.size).toBe(1)
})
