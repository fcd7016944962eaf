import { defineQuery, memoryHistory } from '@querent/core'
import { act, render } from '@testing-library/react'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { useQueryState, useQueryStatus, useQueryStore } from '../index'
import { AdapterProvider } from './adapter'

const query = defineQuery({ n: 0 })

/** A router whose renders the test controls, so that they can lag its history. */
function start(extras = {}) {
  const history = Object.assign(memoryHistory('/a?n=1'), extras)
  const app = { history, values: [], otherRenders: 0 }
  function Page() {
    const [{ n }, set] = useQueryState(query)
    Object.assign(app, { set, store: useQueryStore() })
    if (app.values.at(-1) !== n) app.values.push(n)
    return null
  }
  function Other() {
    useQueryState({ m: 0 })
    app.otherRenders++
    return null
  }
  const children = [<Page key="page" />, <Other key="other" />]
  const at = (url) => (
    <AdapterProvider history={history} url={url}>
      {children}
    </AdapterProvider>
  )
  const { rerender, unmount } = render(at(history.url))
  const write = (n, options) => act(async () => (await app.set({ n }, options)).status)
  return Object.assign(app, { show: (url) => rerender(at(url)), write, unmount })
}

test('late echoes of writes change nothing', async () => {
  const app = start()
  for (const n of [2, 1, 3]) await app.write(n)
  for (const n of [2, 1, 3]) app.show(`/a?n=${n}`)
  expect(app.values).toEqual([1, 2, 1, 3])
  expect(app.otherRenders).toBe(1)
})

test('Back to a write that was never rendered is a navigation', async () => {
  const app = start()
  for (const n of [2, 3]) await app.write(n, { history: 'push' })
  app.history.back()
  app.show('/a?n=2')
  expect(app.values).toEqual([1, 2, 3, 2])
})

test('a navigation shows when it is rendered, and a write before that is refused', async () => {
  const app = start({ isNavigating: true })
  app.history.push('/b?n=2')
  expect(app.store.search).toBe('n=1')
  expect(await app.write(5)).toBe('cancelled')
  expect(app.history.entries).toEqual(['/a?n=1', '/b?n=2'])
  app.show('/b?n=2')
  expect(app.store.search).toBe('n=2')
})

test('a write that waits for a navigation ends when the provider unmounts', async () => {
  const app = start({ isNavigating: true })
  let write
  await act(async () => {
    write = app.set({ n: 2 })
  })
  app.unmount()
  expect(await write).toMatchObject({ status: 'cancelled' })
  expect(app.history.url).toBe('/a?n=1')
})

test('a write made during a navigation on its page goes on top, and never flickers', async () => {
  const app = start({ isNavigating: true })
  await act(async () => void app.set({ n: 2 }, { debounce: 60_000 }))
  app.history.isNavigating = false
  app.history.push('/a?n=9&t=5')
  app.show('/a?n=9&t=5')
  await act(() => app.store.flush())
  expect(app.history.entries).toEqual(['/a?n=1', '/a?n=2&t=5'])
  expect(app.values).toEqual([1, 2])
})

test('a write does not wait for React to render a navigation on its page', async () => {
  const app = start()
  app.history.push('/a?n=9&t=5')
  expect(await app.write(2)).toBe('committed')
  for (const url of ['/a?n=9&t=5', '/a?n=2&t=5']) app.show(url)
  expect(app.history.entries).toEqual(['/a?n=1', '/a?n=2&t=5'])
  expect(app.values).toEqual([1, 2])
})

test('a write goes on top of a navigation that overtook one not yet rendered', async () => {
  let report
  const subscribe = (listener) => {
    report = listener
    return () => {}
  }
  const app = start({ subscribe })
  app.history.push('/a?n=8')
  report('entry')
  app.history.isNavigating = true
  report('start')
  await act(async () => void app.set({ n: 2 }))
  app.history.isNavigating = false
  app.history.replace('/a?n=9&t=5')
  await act(async () => report('entry'))
  await act(() => app.store.flush())
  expect([app.history.url, app.values]).toEqual(['/a?n=2&t=5', [1, 2]])
})

test('a debounced write outlasts a replace of other keys, and never flickers', async () => {
  const app = start()
  await act(async () => void app.set({ n: 2 }, { debounce: 60_000 }))
  await act(async () => app.history.replace('/a?n=1&t=5'))
  app.show('/a?n=1&t=5')
  expect([app.store.search, app.values]).toEqual(['n=2&t=5', [1, 2]])
})

test('a page on its way out keeps showing a write that came too late', async () => {
  const app = start()
  app.history.push('/b?n=7')
  expect(await app.write(2)).toBe('cancelled')
  expect(app.values).toEqual([1, 2])
  await act(async () => app.history.back())
  expect([app.history.url, app.values]).toEqual(['/a?n=1', [1, 2, 1]])
})

test('a router that throws fails the write', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const app = start({ write: vi.fn().mockRejectedValue(new Error('No route')) })
  expect(await app.write(2, { shallow: false })).toBe('failed')
  expect(app.store.search).toBe('n=1')
})

test.each([
  [{}, '1 true'],
  [{ prerendered: true }, '0 false'],
  [{ search: { n: '7' } }, '7 true'],
])('with %o a server renders %s', (props, html) => {
  vi.stubGlobal('window', undefined)
  onTestFinished(() => void vi.unstubAllGlobals())
  const complain = vi.spyOn(console, 'error')
  const Page = () => `${useQueryState(query)[0].n} ${useQueryStatus(query).isReady}`
  const provider = (
    <AdapterProvider history={memoryHistory('/a?n=1')} url="/a?n=1" {...props}>
      <Page />
    </AdapterProvider>
  )
  expect(renderToString(provider)).toBe(html)
  expect(complain).not.toHaveBeenCalled()
})
