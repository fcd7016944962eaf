import { expect, test, vi } from 'vitest'
import { createQueryStore, defineQuery, memoryHistory } from '../index'

const filters = defineQuery({ q: '', page: 1 })
const panel = defineQuery({ open: false })

function open(url, ...middleware) {
  const history = memoryHistory(url)
  const store = createQueryStore({ history, middleware })
  const heard = []
  store.subscribe((search) => heard.push(search))
  return { history, store, heard }
}

test('runs in order, once for a transaction, before anyone sees the new state', () => {
  const log = []
  const named =
    (name) =>
    ({ params, previous }, next) => {
      log.push(`${name}: ${previous} to ${params}, store has ${store.search}`)
      next()
      next()
    }
  const { store, heard } = open('/?q=a', named('first'))
  store.use(named('second'))
  store.transaction((tx) => {
    tx.set(filters, { q: 'b' })
    tx.set(panel, { open: true })
  })
  expect(log).toEqual([
    'first: q=a to q=b&open=true, store has q=a',
    'second: q=a to q=b&open=true, store has q=a',
  ])
  expect(heard).toEqual(['q=b&open=true'])
})

test('changes to params and options are part of the write, and other bytes stay', async () => {
  const { history, store, heard } = open('/?x=%7e+&drop=1', ({ params, options }, next) => {
    params.set('q', params.get('q').trim())
    params.delete('drop')
    options.history = 'push'
    next()
  })
  await store.set(filters, { q: ' a ' })
  expect(history.entries).toEqual(['/?x=%7e+&drop=1', '/?x=%7e+&q=a'])
  expect(heard).toEqual(['x=%7e+&q=a'])
})

const error = new Error('no')
const fail = () => {
  throw error
}

test.each([
  ['a veto', () => {}, { status: 'cancelled' }],
  ['a late next', (_, next) => void Promise.resolve().then(next), { status: 'cancelled' }],
  ['a throw', fail, { status: 'failed', error }],
  ['a throw after next', (_, next) => fail(next()), { status: 'failed', error }],
])('%s applies nothing, and the store goes on', async (_, middleware, expected) => {
  const { history, store, heard } = open('/?q=a')
  const remove = store.use(middleware)
  expect(await store.set(filters, { q: 'b' })).toEqual({ ...expected, search: 'q=a' })
  expect([history.url, heard]).toEqual(['/?q=a', []])
  remove()
  expect((await store.set(filters, { q: 'c' })).status).toBe('committed')
})

test('a write that middleware undoes adds no entry', async () => {
  const { history, store } = open('/', ({ params }, next) => next(params.delete('q')))
  expect((await store.set(filters, { q: 'a' }, { history: 'push' })).status).toBe('unchanged')
  expect(history.entries).toEqual(['/'])
})

test('a write made inside middleware survives', async () => {
  const { history, store } = open('/', ({ params }, next) => {
    if (params.has('q') && !params.has('open')) store.set(panel, { open: true })
    next()
  })
  await store.set(filters, { q: 'a' })
  expect(history.url).toBe('/?open=true&q=a')
})

test('is not asked about navigation, or writes that are invalid or change nothing', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const middleware = vi.fn()
  const { history, store } = open('/', middleware)
  history.push('?q=a')
  await store.set(filters, { q: 'a' })
  await store.set(filters, { page: Number.NaN })
  expect(middleware).not.toHaveBeenCalled()
})

test('one function added twice is removed once at a time', () => {
  const { store } = open('/')
  const middleware = vi.fn((_, next) => next())
  const remove = store.use(middleware)
  store.use(middleware)
  remove()
  remove()
  store.set(filters, { q: 'a' })
  expect(middleware).toHaveBeenCalledTimes(1)
})

test('a next that comes too late does not run the rest', async () => {
  const rest = vi.fn()
  const { store } = open('/', (_, next) => void Promise.resolve().then(next), rest)
  await store.set(filters, { q: 'a' })
  expect(rest).not.toHaveBeenCalled()
})
