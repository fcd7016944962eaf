import { memoryHistory } from '@querent/core'
import { QueryProvider } from '@querent/react'
import { QueryProvider as RouterQueryProvider } from '@querent/react/react-router'
import { act, fireEvent, render, renderHook, screen, waitFor } from '@testing-library/react'
import { renderToString } from 'react-dom/server'
import { createMemoryRouter, Outlet, RouterProvider } from 'react-router'
import { describe, expect, test, vi } from 'vitest'
import { useColumnFilters } from './.samples/docs/guides/recipes/column-filters'
import { HeaderSearch } from './.samples/docs/guides/recipes/header-search'
import { route } from './.samples/docs/guides/recipes/modal'
import { pageSize } from './.samples/docs/guides/recipes/paging'
import { SizeSelect } from './.samples/docs/guides/recipes/size-select'
import { useViews } from './.samples/docs/guides/recipes/views'

function at(url) {
  const history = memoryHistory(url)
  return {
    history,
    wrapper: ({ children }) => <QueryProvider history={history}>{children}</QueryProvider>,
  }
}

function openShop(url) {
  const element = (
    <RouterQueryProvider>
      <HeaderSearch />
      <Outlet />
    </RouterQueryProvider>
  )
  const children = [route, { path: '/orders', element: <h1>Orders</h1> }]
  const router = createMemoryRouter([{ element, children }], { initialEntries: [url] })
  render(<RouterProvider router={router} />)
  const address = () => router.state.location.pathname + router.state.location.search
  return { router, address, arrivesAt: (to) => waitFor(() => expect(address()).toBe(to)) }
}

const change = (role, value) =>
  act(async () => fireEvent.change(screen.getByRole(role), { target: { value } }))
const submit = () => act(async () => fireEvent.submit(screen.getByRole('textbox').form))
const heading = (name) => screen.findByRole('heading', { name })

describe('a default known only at run time', () => {
  test('the link beats the cookie, and a bad cookie counts for nothing', () => {
    expect([pageSize(100, '50'), pageSize(undefined, '50'), pageSize()]).toEqual([100, 50, 20])
    expect(['5000', 'many', ''].map((text) => pageSize(undefined, text))).toEqual([20, 20, 20])
  })

  test('the HTML has the stored size', () => {
    const html = renderToString(
      <QueryProvider search="">
        <SizeSelect cookie="50" />
      </QueryProvider>,
    )
    expect(html).toContain('<option selected="">50</option>')
  })

  test('a choice is stored, and is in the link even if it is the usual size', async () => {
    const { history, wrapper } = at('/')
    render(<SizeSelect cookie="50" />, { wrapper })
    await change('combobox', '20')
    expect([history.url, document.cookie]).toEqual(['/?size=20', 'size=20'])
    expect(screen.getByRole('combobox').value).toBe('20')
  })
})

test('keys built from columns that arrive late', async () => {
  const { history, wrapper } = at('/?page=2&where.age=30..40')
  const { result, rerender } = renderHook(useColumnFilters, { wrapper, initialProps: [] })
  expect(result.current[0]).toEqual({})
  rerender([
    { id: 'page', type: 'text' },
    { id: 'age', type: 'number' },
  ])
  expect(result.current[0]).toEqual({ age: { min: 30, max: 40 } })
  await act(() => result.current[1]({ page: 'home' }))
  expect(history.url).toBe('/?page=2&where.age=30..40&where.page=home')
})

test('saved views kept on a server', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch').mockResolvedValue(new Response())
  const { history, wrapper } = at('/?ref=mail&q=oak&page=3')
  const { result } = renderHook(useViews, { wrapper })
  await result.current.save('Oak')
  const saved = JSON.parse(fetch.mock.calls[0][1].body)
  expect(saved).toEqual({ name: 'Oak', search: 'q=oak' })

  await act(() => result.current.open({ search: 'page=broken' }))
  await act(() => result.current.open(saved))
  expect(history.entries).toEqual(['/?ref=mail&q=oak&page=3', '/?ref=mail', '/?ref=mail&q=oak'])
})

describe('a header search', () => {
  test('leads from another page to the listing, with none of that page’s params', async () => {
    const { address, arrivesAt } = openShop('/orders?page=4')
    await change('textbox', 'oak desk')
    expect(address()).toBe('/orders?page=4')
    await submit()
    await arrivesAt('/products?q=oak%20desk')
    await heading('oak desk, page 1')
    expect(screen.getByRole('textbox').value).toBe('oak desk')
  })

  test('keeps the listing’s other params, and follows Back', async () => {
    const { router, arrivesAt } = openShop('/products?q=oak&page=3&view=list')
    await change('textbox', 'elm')
    await submit()
    await arrivesAt('/products?q=elm&view=list')
    await act(() => router.navigate(-1))
    await heading('oak, page 3')
    expect(screen.getByRole('textbox').value).toBe('oak')
  })
})

describe('a modal route', () => {
  test('leaves the listing behind it as it was', async () => {
    const { arrivesAt } = openShop('/products?q=oak&page=3')
    const listing = await heading('oak, page 3')
    fireEvent.click(screen.getByText('Oak desk'))
    await screen.findByRole('dialog')
    await arrivesAt('/products/7?q=oak&page=3')
    expect(await heading('oak, page 3')).toBe(listing)
  })

  test('closes onto the filtered listing after a reload', async () => {
    const { arrivesAt } = openShop('/products/7?q=oak&page=3')
    fireEvent.click(await screen.findByText('Close'))
    await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull())
    await arrivesAt('/products?q=oak&page=3')
    await heading('oak, page 3')
  })
})
