// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { browserHistory, createQueryStore, defineQuery, hashHistory } from '../index'

const query = defineQuery({ n: 0, m: 0 })
const stores = []
const open = (history = browserHistory()) => stores[stores.push(createQueryStore({ history })) - 1]
const here = () => location.href.slice(location.origin.length)
const wait = (ms) => vi.advanceTimersByTimeAsync(ms)

beforeEach(() => {
  history.replaceState(null, '', '/p')
  vi.useFakeTimers()
})
afterEach(() => {
  for (const store of stores.splice(0)) store.destroy()
  vi.useRealTimers()
})

test.each(['replace', 'push'])(
  'a %s keeps the path, other params, fragment and state',
  async (mode) => {
    history.replaceState({ mine: 1 }, '', `${location.origin}//a%2fb?x=%7e+1#top`)
    await open().set(query, { n: 1 }, { history: mode })
    expect([here(), history.state]).toEqual(['//a%2fb?x=%7e+1&n=1#top', { mine: 1 }])
  },
)

test('a hash history writes inside the fragment alone', async () => {
  history.replaceState(null, '', '/app?n=9#/list?n=1&x=2')
  const store = open(hashHistory())
  expect(store.get(query).n).toBe(1)
  await store.set(query, { n: 2 })
  expect(here()).toBe('/app?n=9#/list?n=2&x=2')
})

test("anyone's pushState, and Back, reach listeners", async () => {
  vi.useRealTimers()
  const listener = vi.fn()
  open().subscribe(query, listener)
  history.pushState(null, '', '?n=1')
  history.back()
  await vi.waitFor(() => expect(listener.mock.calls.map(([state]) => state.n)).toEqual([1, 0]))
})

test('a replaceState that leaves the query alone cancels nothing', async () => {
  const written = open().set(query, { n: 1 }, { debounce: 100 })
  history.replaceState({ scroll: 5 }, '', '#section')
  await wait(100)
  expect([(await written).status, here(), history.state]).toEqual([
    'committed',
    '/p?n=1#section',
    { scroll: 5 },
  ])
})

test('two stores on the window lose no write', async () => {
  open().set(query, { n: 1 }, { debounce: 100 })
  open().set(query, { m: 1 }, { history: 'push' })
  await wait(100)
  expect(query.parse(location.search)).toEqual({ n: 1, m: 1 })
})

test('the history methods are as they were once nobody listens', async () => {
  const { pushState, replaceState } = history
  const store = open()
  store.subscribe(query, () => {})()
  await store.set(query, { n: 1 })
  expect([history.pushState, history.replaceState]).toEqual([pushState, replaceState])
})

test('a click is written at once, and a drag stays under 100 calls in 30 seconds', async () => {
  const replaceState = vi.spyOn(history, 'replaceState')
  const store = open()
  await store.set(query, { n: -1 })
  expect(here()).toBe('/p?n=-1')
  for (let n = 1; n <= 1875; n++) {
    store.set(query, { n })
    await wait(16)
  }
  await wait(400)
  expect(replaceState.mock.calls.length).toBeGreaterThan(50)
  expect(replaceState.mock.calls.length).toBeLessThan(100)
  expect(here()).toBe('/p?n=1875')
})

const overLimit = () => {
  throw new DOMException('Too many calls', 'SecurityError')
}

test.each([
  ['dropped', () => {}],
  ['thrown out', overLimit],
])('a write that is %s for 30 seconds lands', async (_name, refuse) => {
  const original = history.replaceState.bind(history)
  const until = Date.now() + 30_000
  vi.spyOn(history, 'replaceState').mockImplementation((...args) =>
    Date.now() < until ? refuse() : original(...args),
  )
  const store = open()
  const written = store.set(query, { n: 1 })
  await wait(29_000)
  expect([store.get(query).n, here()]).toEqual([1, '/p'])
  await wait(2000)
  expect([(await written).status, here()]).toEqual(['committed', '/p?n=1'])
})

test.each([
  ['never lands', () => {}],
  [
    'throws something else',
    () => {
      throw new TypeError('no')
    },
  ],
])('a write that %s fails, and the state goes back', async (_name, refuse) => {
  vi.spyOn(history, 'replaceState').mockImplementation(refuse)
  const store = open()
  const written = store.set(query, { n: 1 })
  await wait(60_000)
  expect(await written).toEqual({ status: 'failed', search: '', error: expect.any(Error) })
  expect([store.get(query).n, vi.getTimerCount()]).toEqual([0, 0])
})
