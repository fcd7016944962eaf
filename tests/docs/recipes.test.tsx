import { memoryHistory } from '@querent/core'
import { QueryProvider } from '@querent/react'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { StayForm } from './.samples/docs/guides/recipes/form'
import { ProductFilters } from './.samples/docs/guides/recipes/products'
import { Results } from './.samples/docs/guides/recipes/results'
import { useTables } from './.samples/docs/guides/recipes/two-tables'
import { useViewport } from './.samples/docs/guides/recipes/viewport'

function at(url) {
  const history = memoryHistory(url)
  return {
    history,
    wrapper: ({ children }) => <QueryProvider history={history}>{children}</QueryProvider>,
  }
}
const step = (run, ms = 0) =>
  act(async () => {
    run()
    await vi.advanceTimersByTimeAsync(ms)
  })
const type = (label, value, ms) =>
  step(() => fireEvent.change(screen.getByLabelText(label), { target: { value } }), ms)
const click = (text) => step(() => fireEvent.click(screen.getByText(text)))

beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

test('product filters, fetched once the typing has settled', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch').mockImplementation(async () => Response.json([]))
  const { history, wrapper } = at('/shop')
  render(
    <QueryClientProvider client={new QueryClient()}>
      <ProductFilters />
      <Results />
    </QueryClientProvider>,
    { wrapper },
  )
  await type('Search', 'o', 100)
  await type('Search', 'oak', 300)
  expect(fetch.mock.calls.map(([url]) => url)).toEqual(['/api/products', '/api/products?q=oak'])
  await click('Next')
  await click('lamps')
  await click('rugs')
  expect(screen.getByText('Next').getAttribute('href')).toBe(
    '/shop?q=oak&categories=lamps,rugs&page=2',
  )
  await click('Clear all')
  expect(history.entries).toEqual(['/shop?q=oak', '/shop?q=oak&categories=lamps,rugs', '/shop'])
})

test('two TanStack tables', async () => {
  const { history, wrapper } = at('/?guests.pageIndex=1')
  const rows = [{ name: 'A' }]
  const { result } = renderHook(() => useTables(rows, rows), { wrapper })
  await step(() => result.current[0].nextPage())
  await step(() => result.current[1].getColumn('name').toggleSorting(false))
  expect(history.url).toBe('/?staff.pageIndex=1&guests.sort.0.id=name')
  expect(result.current[1].state).toMatchObject({
    sorting: [{ id: 'name', desc: false }],
    pagination: { pageIndex: 0 },
  })
})

test('a form', async () => {
  const { history, wrapper } = at('/')
  render(<StayForm />, { wrapper })
  await type('from', '2026-03-05')
  await type('to', '2026-03-01')
  expect(screen.getByLabelText('to').getAttribute('aria-invalid')).toBe('true')
  expect(screen.getByRole('alert').textContent).toBe('Leave after you arrive')
  await type('to', '2026-03-09')
  await click('Search')
  expect(history.entries).toEqual(['/', '/?from=2026-03-05&to=2026-03-09'])
})

test('a map viewport', async () => {
  const { history, wrapper } = at('/')
  const { result } = renderHook(useViewport, { wrapper })
  await step(() => result.current.onMove(48.8583701, 2.2944813, 15), 199)
  expect([result.current.zoom, history.url]).toEqual([15, '/'])
  await step(() => {}, 1)
  expect(history.url).toBe('/?at=48.85837,2.29448&zoom=15')
})
