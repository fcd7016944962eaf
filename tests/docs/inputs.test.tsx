import { memoryHistory } from '@querent/core'
import { QueryProvider } from '@querent/react'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Names } from './.samples/docs/guides/fetching/names'
import { Search } from './.samples/docs/guides/fetching/results'
import { StayForm } from './.samples/docs/guides/inputs/form'
import { useCentre, Zoom } from './.samples/docs/guides/inputs/map'
import { ProductFilters } from './.samples/docs/guides/inputs/products'

function at(url) {
  const history = memoryHistory(url)
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  const wrapper = ({ children }) => (
    <QueryClientProvider client={client}>
      <QueryProvider history={history}>{children}</QueryProvider>
    </QueryClientProvider>
  )
  return { history, wrapper }
}
const step = (run, ms = 0) =>
  act(async () => {
    run()
    await vi.advanceTimersByTimeAsync(ms)
  })
const control = (label) => screen.getByLabelText(label)
const type = (label, value, ms) =>
  step(() => fireEvent.change(control(label), { target: { value } }), ms)
const click = (element) => step(() => fireEvent.click(element))

beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

test('product filters', async () => {
  const { history, wrapper } = at('/?page=3')
  render(<ProductFilters />, { wrapper })
  await type('Search', 'oak ', 300)
  await type('Min', '20')
  await type('Max', '1')
  expect(screen.getByRole('alert').textContent).toBe('Min is above max')
  await click(control('On sale'))
  await click(control('In stock'))
  await type('Sort', 'price')
  expect(history.url).toBe('/?q=oak&price.min=20&tags=sale&inStock=true&sort=price')
  await click(screen.getByText('Clear all'))
  expect([history.url, control('Max').value, control('In stock').checked]).toEqual(['/', '', false])
})

test('a form behind a button', async () => {
  const { history, wrapper } = at('/')
  render(<StayForm />, { wrapper })
  await type('From', '2026-03-05')
  await type('To', '2026-03-01')
  expect(control('To').getAttribute('aria-invalid')).toBe('true')
  expect(screen.getByRole('alert').textContent).toBe('Leave after you arrive')
  await type('To', '2026-03-09')
  await click(screen.getByText('Search'))
  expect(history.entries).toEqual(['/', '/?from=2026-03-05&to=2026-03-09'])
})

test('a slider is throttled', async () => {
  const { history, wrapper } = at('/')
  render(<Zoom />, { wrapper })
  for (const zoom of ['11', '12', '13']) await type('Zoom', zoom, 10)
  expect([control('Zoom').value, history.url]).toEqual(['13', '/?zoom=11'])
  await step(() => {}, 100)
  expect(history.url).toBe('/?zoom=13')
})

test('a map is written once it rests', async () => {
  const { history, wrapper } = at('/')
  const { result } = renderHook(useCentre, { wrapper })
  await step(() => result.current.onMove(48.8583701, 2.2944813), 199)
  expect([result.current.at, history.url]).toEqual([[48.85837, 2.29448], '/'])
  await step(() => {}, 1)
  expect(history.url).toBe('/?at=48.85837,2.29448')
})

test('results are fetched once the typing has settled, with and without Suspense', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch').mockImplementation(async (url) => ({
    json: async () => [url],
  }))
  // React's view transitions need this, and jsdom has none.
  vi.stubGlobal('CSS', { escape: String })
  const page = (
    <>
      <Search />
      <Names />
    </>
  )
  await step(() => render(page, at('/')))
  await type('Search', 'o', 100)
  await type('Search', 'oak', 300)
  await step(() => {}, 1000)
  expect(fetch.mock.calls.map(([url]) => url)).toEqual(['/api/products', '/api/products?q=oak'])
  expect(screen.getAllByText('/api/products?q=oak')).toHaveLength(2)
})
