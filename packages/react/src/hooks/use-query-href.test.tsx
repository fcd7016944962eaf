import { defineQuery, hashHistory, memoryHistory } from '@querent/core'
import { snapshotOfUrl } from '@querent/core/internal'
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { Suspense, startTransition, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { emulateWindowEvent, gate, renderAt } from '../../test/render'
import { QueryProvider, useQueryHref, useQueryParam, useQueryStore } from '../index'
import { scopeContext, useScope } from '../provider/scope'

const filters = defineQuery(
  { q: '', page: z.int().min(1).default(1) },
  { fields: { page: { resetOn: ['q'] } } },
)

emulateWindowEvent()

function open(history) {
  const wrapper = ({ children }) => <QueryProvider history={history}>{children}</QueryProvider>
  return renderHook(() => ({ href: useQueryHref(filters), store: useQueryStore() }), { wrapper })
}

const Next = () => <a href={useQueryHref(filters)(({ page }) => ({ page: page + 1 }))}>Next</a>
const hrefIn = (container) => container.querySelector('a').getAttribute('href')

test.each([
  ['/shop?x=%7e+&page=3#list', { page: 4 }, undefined, '/shop?x=%7e+&page=4#list'],
  ['/shop?page=3', { q: 'a' }, undefined, '/shop?q=a'],
  ['/shop?page=3', { q: 'a', page: 3 }, undefined, '/shop?page=3&q=a'],
  ['/shop?page=3', { page: 1 }, undefined, '/shop'],
  ['?page=3', { page: 1 }, undefined, '?'],
  ['?page=3#list', { page: 1 }, undefined, '?#list'],
  ['//other.test/a?page=3', { page: 2 }, undefined, '?page=2'],
  ['/\\other.test?page=3', { page: 1 }, '#top', '?#top'],
  ['/shop?x=1&page=3#list', { q: 'a' }, '/map', '/map?x=1&q=a'],
  ['/shop?x=1&q=a', undefined, '/map?x=2#pin', '/map?x=2&q=a#pin'],
  ['/shop?q=a', {}, 'https://other.test/map', 'https://other.test/map?q=a'],
  [`/shop?${'a=1&'.repeat(10_001)}`, { page: 2 }, undefined, '/shop?page=2'],
])('link %# is built, and nothing is written', (url, patch, base, expected) => {
  const history = memoryHistory(url)
  expect(open(history).result.current.href(patch, base)).toBe(expected)
  expect(history.entries).toEqual([url])
})

test('follows pending writes, foreign params and the path, and is stable otherwise', () => {
  const history = memoryHistory('/shop')
  const { result, rerender } = open(history)
  const { href, store } = result.current
  rerender()
  expect(result.current.href).toBe(href)
  act(() => void store.set(filters, { q: 'typed' }, { debounce: 1000 }))
  expect(result.current.href({ page: 2 })).toBe('/shop?q=typed&page=2')
  act(() => history.push('/sale?x=1'))
  expect(result.current.href({ page: 2 })).toBe('/sale?x=1&page=2')
})

test('an invalid patch warns, and links to the state as it is', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { href } = open(memoryHistory('/shop?q=a')).result.current
  expect(href({ q: 'b', page: 0 })).toBe('/shop?q=a')
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('page="0"'))
})

test('a hash history gives fragment links', () => {
  window.history.replaceState(null, '', '/app#/shop?page=3')
  const { href } = open(hashHistory()).result.current
  expect([href({ page: 1 }), href({}, '/map')]).toEqual(['#/shop', '#/map?page=3'])
})

test('hydrates with what the server knew, then shows the real URL', () => {
  const error = vi.spyOn(console, 'error')
  const app = (url) => (
    <QueryProvider history={memoryHistory(url)} search="page=2">
      <Next />
    </QueryProvider>
  )
  const container = document.createElement('div')
  container.innerHTML = renderToString(app('/shop'))
  expect(hrefIn(container)).toBe('/shop?page=3')
  render(app('/shop?page=7#list'), { container, hydrate: true })
  expect(hrefIn(container)).toBe('/shop?page=8#list')
  expect(error).not.toHaveBeenCalled()
})

test("during a route transition, links start from the router's destination", () => {
  const url = '/sale?page=5'
  const view = { url, snapshot: snapshotOfUrl(url) }
  function Transition({ children }) {
    const { Provider } = scopeContext()
    return <Provider value={{ ...useScope(), ahead: () => view }}>{children}</Provider>
  }
  const { container } = render(
    <QueryProvider history={memoryHistory('/shop')}>
      <Transition>
        <Next />
      </Transition>
    </QueryProvider>,
  )
  expect(hrefIn(container)).toBe('/sale?page=6')
})

test.each([false, true])(
  'with settled: %s, a handler sees writes made since the render',
  (settled) => {
    let link
    function Search() {
      const href = useQueryHref(filters, { settled })
      const [, setQ] = useQueryParam(filters, 'q', { debounce: 60_000 })
      const onClick = () => {
        setQ('oak')
        link = href({ page: 2 })
      }
      return <button type="button" onClick={onClick} />
    }
    renderAt('/shop', <Search />)
    fireEvent.click(screen.getByRole('button'))
    expect(link).toBe('/shop?q=oak&page=2')
  },
)

test('a function from a page that has been left still links to that page', () => {
  const history = memoryHistory('/shop?q=a')
  const { href } = open(history).result.current
  act(() => history.push('/about'))
  expect(href({ page: 2 })).toBe('/shop?q=a&page=2')
})

describe('settled links', () => {
  const useQ = () => useQueryParam(filters, 'q', { debounce: 60_000 })
  function Field() {
    const [q, setQ] = useQ()
    return <input value={q} onChange={(event) => setQ(event.target.value)} />
  }

  function openShop(useInOwner = () => {}, useInChild = () => {}) {
    const rendered = new Set()
    let store
    function Link({ href }) {
      useInChild()
      rendered.add(href({ page: 2 }))
      return <a href={href({ page: 2 })}>2</a>
    }
    function Pages() {
      useInOwner()
      store = useQueryStore()
      return <Link href={useQueryHref(filters, { settled: true })} />
    }
    const shop = () => (
      <>
        <Field />
        <Pages />
      </>
    )
    const { rerender, container } = renderAt('/shop', shop())
    const type = (value) => fireEvent.input(screen.getByRole('textbox'), { target: { value } })
    return { rendered, store, type, container, rerender: () => rerender(shop()) }
  }

  test.each([
    ['neither', undefined, undefined],
    ['the owner', useQ, undefined],
    ['its child', undefined, useQ],
  ])('never have half-typed text, when %s renders for each key', async (_, inOwner, inChild) => {
    const { rendered, store, type, rerender } = openShop(inOwner, inChild)
    for (const text of ['o', 'oa', 'oak']) type(text)
    rerender()
    rerender()
    await act(() => store.flush())
    expect([...rendered]).toEqual(['/shop?page=2', '/shop?q=oak&page=2'])
  })

  test('keep one function while a write waits, so that an effect can depend on it', () => {
    const seen = new Set()
    const useHrefAndQ = () => {
      useQ()
      seen.add(useQueryHref(filters, { settled: true }))
    }
    const { type, rerender } = openShop(useHrefAndQ)
    type('oak')
    rerender()
    expect(seen.size).toBe(1)
  })

  test('have no half-typed text in a render that React has paused', async () => {
    const waiting = gate()
    let href
    let pause
    function Rows({ isPaused }) {
      if (isPaused) waiting.wait()
      return null
    }
    function Pages() {
      const [isPaused, setPaused] = useState(false)
      href = useQueryHref(filters, { settled: true })
      pause = () => startTransition(() => setPaused(true))
      return <Rows isPaused={isPaused} />
    }
    renderAt(
      '/shop',
      <Suspense>
        <Field />
        <Pages />
      </Suspense>,
    )
    fireEvent.input(screen.getByRole('textbox'), { target: { value: 'oak' } })
    await act(async () => pause())
    let inHandler
    document.addEventListener(
      'keydown',
      () => {
        inHandler = href({ page: 2 })
      },
      { once: true },
    )
    fireEvent.keyDown(document)
    expect([href({ page: 2 }), inHandler]).toEqual(['/shop?page=2', '/shop?q=oak&page=2'])
  })

  test('take up what was typed when a link is pressed, and at no other press', () => {
    const { type, container } = openShop()
    type('oak')
    fireEvent.pointerDown(screen.getByRole('textbox'))
    expect(hrefIn(container)).toBe('/shop?page=2')
    fireEvent.pointerDown(screen.getByRole('link'))
    expect(hrefIn(container)).toBe('/shop?q=oak&page=2')
    type('oak d')
    expect(hrefIn(container)).toBe('/shop?page=2')
  })
})
