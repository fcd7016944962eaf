import { defineQuery } from '@querent/core'
import * as tanstack from '@tanstack/react-router'
import { act, render, waitFor } from '@testing-library/react'
import { debounce, useQueryState } from 'nuqs'
import { useTransition } from 'react'
import * as reactRouter from 'react-router'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { useQueryParam } from '../index'
import { QueryProvider as ReactRouterProvider } from '../routers/react-router/index'
import { QueryProvider as TanStackProvider } from '../routers/tanstack/index'
import { NuqsAdapter } from './index'

const filters = defineQuery({ q: '', page: 1 })
let hooks

function Hooks({ loaded }) {
  const [isPending, startTransition] = useTransition()
  const [theirQ, setQ] = useQueryState('q', { startTransition })
  const [theirPage] = useQueryState('page')
  const [ourQ] = useQueryParam(filters, 'q')
  const [, setPage] = useQueryParam(filters, 'page')
  hooks = { isPending, theirQ, theirPage, ourQ, loaded, setQ, setPage }
  return null
}

const pageOf = (Provider, useLoaded) => () => (
  <Provider>
    <NuqsAdapter>
      <Hooks loaded={useLoaded()} />
    </NuqsAdapter>
  </Provider>
)

function openReactRouter() {
  const route = {
    path: '*',
    loader: async ({ request }) => filters.parse(request.url).q,
    HydrateFallback: () => null,
    Component: pageOf(ReactRouterProvider, reactRouter.useLoaderData),
  }
  const router = reactRouter.createMemoryRouter([route], { initialEntries: ['/?q=old', '/'] })
  render(<reactRouter.RouterProvider router={router} />)
  return { search: () => router.state.location.search, back: () => router.navigate(-1) }
}

function openTanStack() {
  const routeTree = tanstack.createRootRoute({
    loaderDeps: ({ search }) => ({ q: search.q ?? '' }),
    loader: async ({ deps }) => deps.q,
    component: pageOf(TanStackProvider, () => routeTree.useLoaderData()),
  })
  const history = tanstack.createMemoryHistory({ initialEntries: ['/?q=old', '/'] })
  render(<tanstack.RouterProvider router={tanstack.createRouter({ routeTree, history })} />)
  return { search: () => history.location.search, back: () => history.back() }
}

describe.each([
  ['React Router', openReactRouter],
  ['TanStack Router', openTanStack],
])('under %s', (_name, open) => {
  let router
  beforeEach(async () => {
    vi.spyOn(window, 'scrollTo').mockImplementation(() => {})
    hooks = undefined
    router = open()
    await waitFor(() => expect(hooks).toBeDefined())
  })

  test('writes of both kinds land, the data loads, and the transition ends', async () => {
    await act(async () => {
      hooks.setQ('oak', { shallow: false })
      hooks.setPage(2)
    })
    await waitFor(() => expect(hooks).toMatchObject({ loaded: 'oak', isPending: false }))
    expect(hooks).toMatchObject({ theirQ: 'oak', ourQ: 'oak', theirPage: '2' })
    expect(router.search()).toBe('?q=oak&page=2')
  })

  test("Back ends nuqs's debounced write", async () => {
    let written
    await act(async () => {
      written = hooks.setQ('typed', { limitUrlUpdates: debounce(600_000) })
    })
    await act(async () => router.back())
    await act(() => written)
    await waitFor(() => expect(hooks).toMatchObject({ theirQ: 'old', ourQ: 'old' }))
    expect(router.search()).toBe('?q=old')
  })
})
