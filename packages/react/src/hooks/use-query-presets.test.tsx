import { defineQuery, memoryHistory, persistQuery } from '@querent/core'
import { act, render, renderHook } from '@testing-library/react'
import { StrictMode, useEffect } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'
import { QueryProvider, useQueryPresets, useQueryState, useQueryStore } from '../index'

const filters = defineQuery({ q: '' })
const ITEM = '{"version":1,"search":"q=stored","order":1}'
const useShopPresets = () =>
  useQueryPresets({ q: '' }, { storage: () => localStorage, key: 'shop' })

function open(url, useHook = useShopPresets) {
  const history = memoryHistory(url)
  const onIssue = vi.fn()
  const wrapper = ({ children }) => (
    <StrictMode>
      <QueryProvider history={history} onIssue={onIssue}>
        {children}
      </QueryProvider>
    </StrictMode>
  )
  return { history, onIssue, ...renderHook(useHook, { wrapper }) }
}

/** Renders on a server, then hydrates. Gives the text after each, and whatever React complained of. */
async function hydrate(Page, history) {
  const complain = vi.spyOn(console, 'error')
  const app = (
    <StrictMode>
      <QueryProvider history={history}>
        <Page />
      </QueryProvider>
    </StrictMode>
  )
  const container = document.createElement('div')
  container.innerHTML = renderToString(app)
  const server = container.textContent
  await act(async () => render(app, { container, hydrate: true, onRecoverableError: complain }))
  return { server, client: container.textContent, complaints: complain.mock.calls }
}

afterEach(() => localStorage.clear())

test.each([
  ['a storage', useShopPresets],
  ['memory', () => useQueryPresets(filters)],
])('saves, applies and removes in %s', async (_, useHook) => {
  const { history, result } = open('/?q=a', useHook)
  const { save, apply, remove } = result.current
  act(() => void save('mine'))
  expect(result.current).toEqual({ list: ['mine'], save, apply, remove })
  act(() => history.push('?q=b'))
  await act(() => apply('mine'))
  expect(history.url).toBe('/?q=a')
  act(() => void remove('mine'))
  expect(result.current.list).toEqual([])
})

test('the result is stable until the names change', () => {
  localStorage.setItem('shop#a', ITEM)
  const { result, rerender } = open('/')
  const before = result.current
  rerender()
  act(() => void before.save('a'))
  act(() => void window.dispatchEvent(new StorageEvent('storage', { key: 'theme' })))
  expect(result.current).toBe(before)
  expect(before.list).toEqual(['a'])
})

test('the list follows other tabs, and other components', () => {
  const [first, second] = [open('/').result, open('/').result]
  localStorage.setItem('shop#theirs', ITEM)
  act(() => void window.dispatchEvent(new StorageEvent('storage', { key: 'shop#theirs' })))
  expect(first.current.list).toEqual(['theirs'])
  act(() => void second.current.save('ours'))
  expect(first.current.list).toEqual(['theirs', 'ours'])
})

test('a new key shows its own list', () => {
  localStorage.setItem('b#mine', ITEM)
  const { result, rerender } = open('/', (key = 'a') =>
    useQueryPresets(filters, { storage: localStorage, key }),
  )
  rerender('b')
  expect(result.current.list).toEqual(['mine'])
})

test('a corrupt item is reported once', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  localStorage.setItem('shop#bad', '{')
  const { onIssue, rerender } = open('/')
  rerender()
  expect(onIssue.mock.calls).toMatchObject([[{ code: 'storage-failed' }]])
})

test('apply from a page that has been left writes nothing', async () => {
  localStorage.setItem('shop#a', ITEM)
  const { history, result, unmount } = open('/shop')
  unmount()
  history.push('/about')
  expect((await result.current.apply('a')).status).toBe('cancelled')
})

test('the list appears after hydration', async () => {
  localStorage.setItem('shop#mine', ITEM)
  const Page = () => <p>[{useShopPresets().list}]</p>
  expect(await hydrate(Page, memoryHistory())).toEqual({
    server: '[]',
    client: '[mine]',
    complaints: [],
  })
})

test('persistQuery in an effect restores once, after hydration', async () => {
  localStorage.setItem('last', ITEM)
  function Page() {
    const store = useQueryStore()
    useEffect(() => persistQuery(store, filters, { storage: localStorage, key: 'last' }), [store])
    return <p>[{useQueryState(filters)[0].q}]</p>
  }
  const history = memoryHistory()
  const write = vi.spyOn(history, 'write')
  expect(await hydrate(Page, history)).toEqual({ server: '[]', client: '[stored]', complaints: [] })
  expect(history.entries).toEqual(['/?q=stored'])
  expect(write).toHaveBeenCalledTimes(1)
})
