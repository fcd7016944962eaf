import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createQueryStore, defineQuery, memoryHistory } from '../index'
import { internalsOf } from './core'
import { patching } from './patch'

const query = defineQuery(
  { q: '', tag: '', page: 1, zoom: 0 },
  { fields: { q: { debounce: 300 }, page: { resetOn: ['q', 'tag'] } } },
)
const wait = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

/** A store on a history that can say, as a router's does, that a navigation is under way. */
function setUp(url = '/p', options = {}) {
  const memory = memoryHistory(url)
  const history = Object.create(memory)
  const write = vi.spyOn(memory, 'write')
  const store = createQueryStore({ history, ...options })
  const { ledger, witnesses } = internalsOf(store)
  const ends = []
  witnesses.add(({ status }, reason) => ends.push(reason ?? status))
  const start = () => Object.assign(history, { isNavigating: true, navigation: {} })
  function land(mode, target) {
    history.isNavigating = false
    memory[mode](target)
    history.navigation = undefined
  }
  return { memory, history, write, store, ledger, ends, start, land }
}

beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

test('a write is held, due, sent and ended in turn', async () => {
  const { store, ledger, history } = setUp()
  const answers = []
  history.write = () => new Promise((answer) => answers.push(answer))
  store.set(query, { q: 'a' })
  const [write] = ledger.pending
  const states = [write.state]
  for (const step of [() => ledger.hasten(), wait, store.destroy]) {
    const stepped = step()
    if (stepped) await stepped
    states.push(write.state)
  }
  expect(states).toEqual(['held', 'due', 'sent', 'ended'])
})

describe('other code replaces the query', () => {
  test('its keys are taken in, and the write survives', async () => {
    const { store, memory, ends } = setUp()
    store.set(query, { q: 'lamp' })
    memory.replace('/p?t=5&page=3')
    expect(store.search).toBe('t=5&page=3&q=lamp')
    await wait(300)
    expect([memory.entries, ends]).toEqual([['/p?t=5&page=3&q=lamp'], ['committed']])
  })

  test('only the writes whose keys it changed are cancelled', async () => {
    const { store, memory, ends } = setUp()
    store.set(query, { q: 'lamp' })
    store.set(query, { zoom: 2 }, { debounce: 100 })
    memory.replace('/p?q=desk')
    await wait(300)
    expect([memory.url, ends]).toEqual(['/p?q=desk&zoom=2', ['overwritten', 'committed']])
  })

  test('a write that was sent goes again, with its keys', async () => {
    const { store, memory, history } = setUp()
    history.write = (url, options) =>
      new Promise((answer) => setTimeout(() => answer(memory.write(url, options)), 100))
    const written = store.set(query, { zoom: 2 })
    await wait(50)
    memory.replace('/p?t=5')
    await wait(1000)
    expect([(await written).status, memory.url]).toEqual(['committed', '/p?t=5&zoom=2'])
  })
})

describe('while a navigation is under way', () => {
  test('it beats the writes before it, and those after it go on top', async () => {
    const { store, memory, write, ends, start, land } = setUp()
    store.set(query, { q: 'la' })
    store.set(query, { zoom: 2 })
    start()
    store.set(query, { q: 'lamp' })
    await wait(100)
    expect(write).not.toHaveBeenCalled()
    land('push', '/p?t=5')
    expect(store.search).toBe('t=5&q=lamp')
    await wait(200)
    expect(memory.entries).toEqual(['/p', '/p?t=5&q=lamp'])
    expect(ends).toEqual(['navigated', 'navigated', 'committed'])
  })

  test('a write on top applies its resets there', async () => {
    const { store, memory, start, land } = setUp()
    start()
    store.set(query, { tag: 'sale' })
    land('push', '/p?page=2&t=5')
    await wait()
    expect(memory.url).toBe('/p?t=5&tag=sale')
  })

  test('a write of the present value outlasts a link that changes it', async () => {
    const { store, memory, start, land } = setUp('/p?zoom=1')
    start()
    store.set(query, { zoom: 1 })
    await wait()
    land('push', '/p?zoom=2')
    await wait()
    expect(memory.entries).toEqual(['/p?zoom=1', '/p?zoom=1'])
  })

  test.each([
    ['leads to another page', () => {}, '/other'],
    ['is overtaken by a later one', (start) => start(), '/p?t=5'],
  ])('no write follows one that %s', async (_name, then, url) => {
    const { store, memory, ends, start, land } = setUp()
    start()
    store.set(query, { zoom: 2 })
    then(start)
    land('push', url)
    await wait(1000)
    expect([memory.url, ends]).toEqual([url, ['navigated']])
  })
})

describe('throttle', () => {
  async function drag(set, steps) {
    for (let zoom = 1; zoom <= steps; zoom++) {
      set(zoom)
      await wait(30)
    }
    await wait(1000)
  }
  const urlsOf = (write) => write.mock.calls.map(([url]) => url)
  const onField = defineQuery({ zoom: 0 }, { fields: { zoom: { throttle: 100 } } })

  test.each([
    ['a call', {}, (store, zoom) => store.set(query, { zoom }, { throttle: 100 })],
    ['a field', {}, (store, zoom) => store.set(onField, { zoom })],
    ['the store', { throttle: 100 }, (store, zoom) => store.set(query, { zoom })],
    [
      'a hook',
      {},
      (store, zoom) => internalsOf(store).write(patching(query, { zoom }), {}, { throttle: 100 }),
    ],
    ['a field, under a debounce', { debounce: 500 }, (store, zoom) => store.set(onField, { zoom })],
  ])('on %s: the first at once, one a period, and the last', async (_name, defaults, set) => {
    const { store, write, ends } = setUp('/p', { defaults })
    await drag((zoom) => set(store, zoom), 8)
    expect(urlsOf(write)).toEqual(['/p?zoom=1', '/p?zoom=4', '/p?zoom=7', '/p?zoom=8'])
    expect(ends).toEqual(Array(8).fill('committed'))
  })

  test('holds up no other key, and a call can skip it', async () => {
    const { store } = setUp()
    await store.set(onField, { zoom: 1 })
    store.set(onField, { zoom: 2 })
    expect((await store.set(query, { tag: 'a' })).search).toBe('zoom=1&tag=a')
    expect((await store.set(onField, { zoom: 3 }, { debounce: 0 })).search).toBe('zoom=3&tag=a')
  })

  test('middleware can set it', async () => {
    const throttled = ({ options }, next) => {
      options.throttle = 100
      next()
    }
    const { store, write } = setUp('/p', { middleware: [throttled] })
    await drag((zoom) => store.set(query, { zoom }), 3)
    expect(urlsOf(write)).toEqual(['/p?zoom=1', '/p?zoom=3'])
  })
})

test('hastening a key sends its writes, and leaves the others held', async () => {
  const { store, ledger, memory } = setUp()
  store.set(query, { q: 'a' })
  store.set(query, { zoom: 2 }, { debounce: 100 })
  ledger.hasten(['q'])
  await wait()
  expect([memory.url, store.search]).toEqual(['/p?q=a', 'q=a&zoom=2'])
})

test('a witness hears of every end, and why a write was cancelled', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { store, memory, history, ends } = setUp()
  const error = new Error('no')
  store.set(query, { zoom: 0 })
  store.set(query, { zoom: 'x' })
  const stop = store.use(() => {})
  store.set(query, { zoom: 1 })
  stop()
  memory.push('/p?t=1')
  store.set(query, { q: 'a' })
  memory.back()
  history.write = () => 'refused'
  await store.set(query, { zoom: 1 })
  history.write = () => Promise.reject(error)
  await store.set(query, { zoom: 1 })
  store.set(query, { q: 'a' })
  store.destroy()
  expect(ends).toEqual([
    'unchanged',
    'invalid',
    'vetoed',
    'traversed',
    'refused',
    'failed',
    'destroyed',
  ])
  expect(warn).toHaveBeenLastCalledWith(expect.stringContaining('A write failed'), error)
})

test.each([Infinity, 2 ** 31])('a debounce of %d holds a write until a flush', async (debounce) => {
  const { store, write } = setUp()
  store.set(query, { tag: 'a' }, { debounce })
  await wait(60_000)
  expect(write).not.toHaveBeenCalled()
  await store.flush()
  expect(write).toHaveBeenCalledExactlyOnceWith('/p?tag=a', expect.anything())
})
