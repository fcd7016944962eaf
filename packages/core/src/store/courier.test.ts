import { afterEach, expect, test, vi } from 'vitest'
import { createQueryStore, defineQuery, memoryHistory } from '../index'
import { createPacer } from './pacer'

const query = defineQuery({ n: 0, m: 0 })

/** A store on a history whose writes wait until the test answers them. */
function setUp() {
  const memory = memoryHistory('/p')
  const calls = []
  const history = Object.create(memory)
  history.write = (url, options) =>
    new Promise((answer) =>
      calls.push({ url, options, answer, land: () => answer(memory.write(url, options)) }),
    )
  return { memory, calls, store: createQueryStore({ history }) }
}
const tick = () => new Promise((resolve) => setTimeout(resolve))

afterEach(() => vi.useRealTimers())

test('a write that overtakes another also does what that one asked for', async () => {
  const { store, calls, memory } = setUp()
  const first = store.set(query, { n: 1 }, { history: 'push', shallow: false, scroll: true })
  await tick()
  const second = store.set(query, { m: 1 })
  await tick()
  expect(calls[1].options).toEqual({ history: 'push', shallow: false, scroll: true })
  calls[0].answer()
  calls[1].land()
  expect([(await first).status, (await second).status]).toEqual(['committed', 'committed'])
  expect(memory.entries).toEqual(['/p', '/p?n=1&m=1'])
})

test('going back to the present value overtakes a write under way', async () => {
  const { store, calls } = setUp()
  store.set(query, { n: 1 })
  await tick()
  store.set(query, { n: 0 })
  await tick()
  expect(calls.map((call) => call.url)).toEqual(['/p?n=1', '/p'])
})

test('a refused write is cancelled, and not tried again', async () => {
  const { store, calls } = setUp()
  const written = store.set(query, { n: 1 })
  await tick()
  calls[0].answer('refused')
  await tick()
  expect(store.get(query).n).toBe(0)
  expect([(await written).status, calls.length]).toEqual(['cancelled', 1])
})

test('a write that leads to another page cancels what is pending here', async () => {
  const { store, memory } = setUp()
  const written = store.set(query, { n: 1 }, { debounce: 100 })
  memory.write('/other', { history: 'push' })
  expect(store.search).toBe('')
  expect((await written).status).toBe('cancelled')
})

test('a write starts from the real URL, even if the history moved and said nothing', () => {
  const memory = memoryHistory('/p')
  const history = Object.assign(Object.create(memory), { subscribe: () => () => {} })
  const store = createQueryStore({ history })
  store.subscribe(query, () => {})
  memory.push('/p?n=5')
  store.set(query, ({ n }) => ({ n: n + 1 }))
  expect(store.search).toBe('n=6')
})

test('a clock that is set back holds up no write', () => {
  vi.useFakeTimers()
  const pacer = createPacer()
  pacer.spend(1)
  vi.setSystemTime(Date.now() - 3_600_000)
  expect(pacer.delay(1)).toBe(0)
})
