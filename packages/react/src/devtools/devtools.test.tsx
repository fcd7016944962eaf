import { createQueryStore, defineQuery, memoryHistory } from '@querent/core'
import { act, fireEvent, render, screen, within } from '@testing-library/react'
import { useEffect } from 'react'
import { renderToString } from 'react-dom/server'
import { MemoryRouter } from 'react-router'
import { afterEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { failOnConsoleErrors, modes, renderAt } from '../../test/render'
import { QueryProvider, useQueryParam } from '../index'
import { QueryProvider as RouterProvider } from '../routers/react-router'
import { QueryDevtools, QueryDevtoolsInProduction } from '.'

failOnConsoleErrors()
afterEach(() => vi.unstubAllEnvs())

const filters = defineQuery(
  z.object({ q: z.string().default(''), page: z.int().min(1).default(1) }),
  { fields: { q: { debounce: 60_000 }, page: { history: 'push', resetOn: ['q'] } } },
)

const section = (name) => screen.getByRole('region', { name })
const items = (name) =>
  within(section(name))
    .queryAllByRole('listitem')
    .map((item) => item.textContent)

describe.each(modes)('%s', (_name, Mode) => {
  function open(url, options) {
    const history = memoryHistory(url)
    const store = createQueryStore({ history, ...options })
    renderAt(url, <QueryDevtools inline definitions={[filters]} />, { Mode, store })
    const set = (patch, call) => act(async () => void store.set(filters, patch, call))
    return { history, store, set }
  }

  test('shows the URL, the typed state and the issues, and reports none itself', () => {
    const onIssue = vi.fn()
    open('/p?q=4&page=x', { onIssue })
    expect(section('URL').textContent).toBe('URL/p?q=4&page=x')
    expect(section('State').textContent).toBe('Stateq: "4"page: 1')
    expect(items('Issues')).toEqual([expect.stringContaining('page')])
    expect(onIssue).not.toHaveBeenCalled()
  })

  test('follows writes from pending to committed', async () => {
    const { store, set } = open('/?page=2')
    await set({ q: 'o' })
    await set({ q: 'oak' })
    expect(items('Writes')).toEqual([
      expect.stringMatching(/^pendingpage removedq=oakWaiting for its debounce.*2 updates$/),
    ])
    await act(() => store.flush())
    await set({ page: 3 })
    expect(items('Writes')).toEqual([
      'committedpage=3push',
      'committedpage removedq=oakreplace · 2 updates in one write',
    ])
    expect(section('URL').textContent).toBe('URL/?q=oak&page=3')
  })

  test('says why a write was cancelled', async () => {
    const { history, set } = open('/')
    await set({ q: 'a' })
    act(() => history.replace('/?q=theirs'))
    await set({ page: 2 })
    await set({ q: 'b' })
    act(() => history.back())
    expect(items('Writes')).toEqual([
      expect.stringMatching(/^cancelledq=b.*Back or Forward/),
      expect.stringMatching(/^committed/),
      expect.stringMatching(/^cancelledq=aOther code changed/),
    ])
  })

  test('says why a write was refused', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { store, set } = open('/')
    await set({ page: 0 })
    await set({ page: 1 })
    const remove = store.use(() => {})
    await set({ page: 2 })
    remove()
    store.use(() => {
      throw new Error('Out of order')
    })
    await set({ page: 2 })
    expect(items('Writes')).toEqual([
      'failedError: Out of order',
      'cancelledMiddleware did not call next().',
      'unchangedThe URL said that already.',
      expect.stringMatching(/^invalid.*page.*>=1/),
    ])
  })
})

test("has a write from an earlier sibling's first effect, under a router", async () => {
  function Early() {
    const [, setPage] = useQueryParam(filters, 'page')
    useEffect(() => void setPage(2), [setPage])
    return null
  }
  await act(async () => {
    render(
      <MemoryRouter>
        <RouterProvider>
          <Early />
          <QueryDevtools defaultOpen />
        </RouterProvider>
      </MemoryRouter>,
    )
  })
  expect(items('Writes')).toEqual(['committedpage=2push'])
})

test("a link's text stays text", () => {
  const markup = '<img src=x onerror=alert(1)>'
  renderAt(`/?q=${markup}&page=${markup}`, <QueryDevtools inline definitions={{ filters }} />)
  expect(section('State of filters').textContent).toContain(markup)
  expect(document.querySelector('img, a')).toBeNull()
})

test('values that JSON cannot show look like their type', () => {
  const values = { id: 1n, at: new Date(0), tags: new Set(['a']), price: { min: 1 } }
  renderAt('/', <QueryDevtools inline definitions={[defineQuery(values)]} />)
  expect(section('State').textContent).toBe(
    'Stateid: 1nat: Date(1970-01-01T00:00:00.000Z)tags: Set(["a"])price: { min: 1 }',
  )
})

test('Escape closes the drawer, and gives the focus back to its button', () => {
  renderAt('/', <QueryDevtools />)
  const button = screen.getByRole('button', { name: 'Querent devtools', expanded: false })
  fireEvent.click(button)
  fireEvent.keyDown(section('Details'), { key: 'Escape' })
  expect(screen.queryByRole('complementary')).toBeNull()
  expect(document.activeElement).toBe(button)
})

test('renders nothing on a server, and in production only when asked to', () => {
  const page = (
    <QueryProvider>
      <QueryDevtools inline />
    </QueryProvider>
  )
  expect(renderToString(page)).toBe('')
  vi.stubEnv('NODE_ENV', 'production')
  expect(render(page).container.innerHTML).toBe('')
  renderAt('/', <QueryDevtoolsInProduction inline />)
  expect(section('URL').textContent).toBe('URL/')
})
