import { defineQuery } from '@querent/core'
import * as f from '@querent/core/fields'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { StrictMode, Suspense } from 'react'
import { createMemoryRouter, RouterProvider } from 'react-router'
import { expect, onTestFinished, test } from 'vitest'
import { failOnConsoleErrors, gate } from '../../../test/render'
import { useDeferredQuery, useQueryInput } from '../../index'
import { QueryProvider } from './index'

const filters = defineQuery({ q: f.string({ minLength: 3, default: '' }), page: 1 })

failOnConsoleErrors()

/** Loaders wait for `app.loading`, and the results of `app.slow` for `app.results`. */
async function open(...initialEntries) {
  const app = { results: gate() }
  function List({ q }) {
    if (q === app.slow) app.results.wait()
    return q
  }
  function Page() {
    const [{ q }, isStale] = useDeferredQuery(filters)
    return (
      <main aria-busy={isStale}>
        <input {...useQueryInput(filters, 'q').props} />
        <Suspense fallback="Loading">
          <List q={q} />
        </Suspense>
      </main>
    )
  }
  const element = (
    <QueryProvider>
      <Page />
    </QueryProvider>
  )
  const route = { id: 'page', path: '*', element, loader: () => app.loading ?? null }
  const hydrationData = { loaderData: { page: null } }
  app.router = createMemoryRouter([route], { initialEntries, hydrationData })
  onTestFinished(() => app.router.dispose())
  await act(async () => render(<RouterProvider router={app.router} />, { wrapper: StrictMode }))
  return app
}

const input = () => screen.getByRole('textbox')
const change = (value) => act(async () => fireEvent.change(input(), { target: { value } }))
const results = () => [
  screen.getByRole('main').textContent,
  screen.getByRole('main').getAttribute('aria-busy'),
]

test.each([
  ['keeps', '?q=elm&page=2', {}],
  ['changes', '?page=2', {}],
  ['replaces', '?page=2', { replace: true }],
])('half-typed text outlasts an earlier link that %s its field', async (_, to, options) => {
  const app = await open('/?q=elm')
  let land
  app.loading = new Promise((resolve) => {
    land = resolve
  })
  await act(async () => void app.router.navigate(to, options))
  await change('oa')
  await act(async () => land(null))
  expect([app.router.state.location.search, input().value]).toEqual([to, 'oa'])
  await act(() => app.router.navigate('?q=ash'))
  expect(input().value).toBe('ash')
})

test('half-typed text yields to a later link that keeps its field', async () => {
  const app = await open('/?q=elm')
  await change('oa')
  await act(() => app.router.navigate('?q=elm&page=2'))
  expect(input().value).toBe('elm')
})

test('after Back, controls follow at once while results that suspend stay as they were', async () => {
  const app = await open('/?q=one', '/?q=two')
  app.slow = 'one'
  await act(() => app.router.navigate(-1))
  expect([input().value, ...results()]).toEqual(['one', 'two', 'true'])
  await act(async () => app.results.open())
  expect(results()).toEqual(['one', 'false'])
})
