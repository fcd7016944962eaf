import { expect, test, vi } from 'vitest'
import { createQueryStore, defineQuery, memoryHistory, watchParams } from '../index'

const settle = () => new Promise((resolve) => setTimeout(resolve))

function open(url) {
  const history = memoryHistory(url)
  const onIssue = vi.fn()
  const store = createQueryStore({ history, onIssue })
  const log = []
  const record = (value, { signal: _, ...change }) => log.push({ value, ...change })
  async function go(target) {
    history.push(target)
    await settle()
  }
  return { history, store, onIssue, log, record, go, watchers: watchParams(store) }
}

/** A watcher whose runs end when the test says so. */
function gated(log, name) {
  const runs = []
  const watcher = async (value, { signal }) => {
    log.push(`${name} starts ${value}`)
    await new Promise((end) => runs.push({ end, signal }))
    log.push(`${name} ends ${value}`)
  }
  async function end() {
    runs.at(-1).end()
    await settle()
  }
  return { watcher, runs, end }
}

test('runs for a key that is present at the start, then on each change, Back included', async () => {
  const { history, watchers, log, record, go } = open('/?a=1')
  watchers.register('a', record)
  watchers.register('absent', record)
  await settle()
  await go('?a=1&other=1')
  await go('?a=2')
  await go('/')
  history.back()
  await settle()
  expect(log).toEqual([
    { value: '1', previous: undefined, added: true, removed: false },
    { value: '2', previous: '1', added: false, removed: false },
    { value: undefined, previous: '2', added: false, removed: true },
    { value: '2', previous: undefined, added: true, removed: false },
  ])
})

test('any text of a repeated key is a change, and its escaping is not', async () => {
  const { watchers, log, go } = open('/')
  watchers.register('a', (value) => log.push(value))
  for (const url of ['?a=x+y', '?a=x%20y', '?a=x+y&a=2']) await go(url)
  expect(log).toEqual(['x y', 'x y'])
})

test('a typed watcher gets values, and ignores a change of spelling', async () => {
  const filters = defineQuery({ page: 1 }, { fields: { page: { key: 'p', aliases: ['page'] } } })
  const { store, watchers, log, record, go } = open('/?page=2')
  watchers.register(filters, 'page', record)
  await settle()
  await go('?p=02')
  await store.reset(filters)
  await settle()
  expect(log).toEqual([
    { value: 2, previous: 1, added: true, removed: false },
    { value: 1, previous: 2, added: false, removed: true },
  ])
  expect(watchers.isRegistered('p')).toBe(true)
  expect(() => watchers.register(filters, 'nope', record)).toThrow('no field "nope"')
})

test('a newer change aborts, and runs keep their order and never interleave', async () => {
  const { watchers, log, go } = open('/')
  const [a, b] = [gated(log, 'a'), gated(log, 'b')]
  watchers.register('a', a.watcher)
  watchers.register('b', b.watcher)
  await go('?b=1&a=1')
  await go('?b=2&a=1')
  expect(a.runs[0].signal.aborted).toBe(false)
  await go('?b=2&a=2')
  await go('?b=2&a=3')
  expect(a.runs[0].signal.aborted).toBe(true)
  await a.end()
  await a.end()
  await b.end()
  expect(log.join()).toBe('a starts 1,a ends 1,a starts 3,a ends 3,b starts 2,b ends 2')
})

test('an aborted run is made up for when the param returns to its value', async () => {
  const { watchers, log, go } = open('/')
  const a = gated(log, 'a')
  watchers.register('a', a.watcher)
  for (const url of ['?a=1', '?a=2', '?a=1']) await go(url)
  await a.end()
  expect(log).toEqual(['a starts 1', 'a ends 1', 'a starts 1'])
  expect(a.runs[1].signal.aborted).toBe(false)
})

test('a failure is reported and stops no one, and an abort is no failure', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { watchers, onIssue, log, go } = open('/')
  watchers.register('a', () => Promise.reject(new Error('offline')))
  watchers.register('a', (value) => log.push(value))
  watchers.register('b', (value, { signal }) => {
    if (value === '1') return new Promise((_, fail) => (signal.onabort = () => fail(signal.reason)))
  })
  await go('?a=1&b=1')
  await go('?a=1&b=2')
  expect(log).toEqual(['1'])
  expect(onIssue.mock.calls).toMatchObject([
    [{ code: 'watcher-failed', key: 'a', message: expect.stringContaining('offline') }],
  ])
})

test('a watcher may write, and later ones see the result', async () => {
  const place = defineQuery({ country: '', city: '' })
  const { store, watchers, log, go } = open('/')
  watchers.register('country', () => store.set(place, { city: 'Oslo' }))
  watchers.register('city', (city) => log.push(city))
  await go('?country=no&city=Rome')
  expect(log).toEqual(['Oslo'])
})

test('removing aborts the run, drops waiting ones, and lets go of the history', async () => {
  const { history, watchers, log, record, go } = open('/')
  const unsubscribe = vi.fn()
  const { subscribe } = history
  history.subscribe = (listener) => unsubscribe.mockImplementation(subscribe(listener))
  const a = gated(log, 'a')
  const remove = watchers.register('a', a.watcher)
  watchers.register('b', record)
  watchers.register('b', record)
  await go('?a=1&b=1')
  watchers.deregister('b')
  expect([watchers.isRegistered('a'), watchers.isRegistered('b')]).toEqual([true, false])
  remove()
  await a.end()
  expect(a.runs[0].signal.aborted).toBe(true)
  expect(log).toEqual(['a starts 1', 'a ends 1'])
  expect(unsubscribe).toHaveBeenCalledTimes(1)
})
