import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createQueryStore, defineQuery, memoryHistory } from '../src/index'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 400)

// `left` and `right` are only ever written together, so a reader that sees them differ has seen
// half a transaction. `echo` is written by a listener.
const search = defineQuery(
  { q: 0, page: 0, left: 0 },
  { fields: { q: { debounce: 30 }, page: { resetOn: ['q'] } } },
)
const view = defineQuery({ zoom: 0, right: 0, echo: 0 })
const stateOf = (text) => ({ ...search.parse(text), ...view.parse(text) })
const foreignPairs = (url) => url.match(/(?<=[?&])ref=[^&#]*/g) ?? []

/** A history whose writes meet the given fates in turn. A navigation drops the ones in flight. */
function unreliableHistory(fates) {
  const memory = memoryHistory('/p?ref=%7e+0#top')
  const inFlight = new Set()
  const seen = { listeners: 0, refusals: 0 }
  const history = {
    cost: 4,
    get url() {
      return memory.url
    },
    go: memory.go,
    subscribe(listener) {
      seen.listeners++
      const stop = memory.subscribe(listener)
      return () => {
        seen.listeners--
        stop()
      }
    },
    write(url, options) {
      const fate = fates.shift() ?? 'land'
      if (fate === 'land') return memory.write(url, options)
      if (fate === 'drop') return
      if (fate === 'limit') throw new DOMException('Too many calls', 'SecurityError')
      if (fate === 'throw') throw new Error('Broken')
      return new Promise((resolve) => {
        const end = () => {
          clearTimeout(timer)
          inFlight.delete(end)
          resolve()
        }
        const timer = setTimeout(() => {
          // Routers re-encode what they are given, though not these foreign pairs.
          memory.write(url.replace('zoom', 'z%6Fom'), options)
          end()
        }, fate)
        inFlight.add(end)
      })
    },
  }
  const abort = () => {
    for (const end of inFlight) end()
  }
  return { history, memory, seen, abort }
}

const value = fc.nat(3)
const options = fc.record(
  { history: fc.constantFrom('push', 'replace'), debounce: fc.constantFrom(0, 10, 50) },
  { requiredKeys: [] },
)
const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      kind: fc.constant('set'),
      field: fc.constantFrom('q', 'page', 'zoom'),
      value,
      options,
    }),
  },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('transaction'), value, options }) },
  {
    weight: 4,
    arbitrary: fc.record({ kind: fc.constant('tick'), ms: fc.constantFrom(0, 0, 5, 20, 60, 500) }),
  },
  fc.record({
    kind: fc.constantFrom('back', 'forward', 'link', 'redirect', 'replace', 'invalid', 'flush'),
    value,
  }),
)
const fate = fc.constantFrom('land', 'land', 'drop', 'limit', 'throw', 1, 15, 40, 90)

beforeEach(() => {
  vi.useFakeTimers()
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  vi.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => vi.useRealTimers())

async function run(steps, fates, endsEarly) {
  const { history, memory, seen, abort } = unreliableHistory([...fates])
  const store = createQueryStore({ history })
  const writes = []
  const faults = []
  const urls = []
  let model = stateOf(memory.url)
  let foreign = foreignPairs(memory.url)
  let visit = 0

  function track(promise, patch) {
    const write = { patch, visit, since: urls.length, urlThen: memory.url }
    writes.push(write)
    promise.then((result) => {
      write.result = result
      // A write that is given up takes the state back to the URL.
      if (result.status === 'failed' && write.visit === visit) model = stateOf(memory.url)
    })
  }
  function set(definition, patch, callOptions) {
    model = { ...model, ...('q' in patch && patch.q !== model.q && { page: 0 }), ...patch }
    track(store.set(definition, patch, callOptions), patch)
  }
  function navigate(move, canMove = true) {
    if (!canMove) return
    abort()
    visit++
    move()
    model = stateOf(memory.url)
    foreign = foreignPairs(memory.url)
  }

  memory.subscribe(() => {
    urls.push({ url: memory.url, visit })
    const { left, right } = stateOf(memory.url)
    if (left !== right) faults.push(`half a transaction in ${memory.url}`)
  })
  let isOwnWrite = false
  let notified = stateOf(store.search)
  store.subscribe(search, () => {
    throw new Error('A broken listener')
  })
  store.subscribe(view, ({ zoom, echo }) => {
    if (isOwnWrite && echo !== zoom) set(view, { echo: zoom })
  })
  for (const definition of [search, view]) {
    store.subscribe(definition, (state) => {
      notified = { ...notified, ...state }
      if (store.get(search).left !== store.get(view).right)
        faults.push('a listener saw half a transaction')
    })
  }

  for (const { kind, field, value, options, ms } of steps) {
    isOwnWrite = kind === 'set'
    if (kind === 'set') set(field === 'zoom' ? view : search, { [field]: value }, options)
    if (kind === 'transaction') {
      const patch = { left: value, right: value }
      model = { ...model, ...patch }
      track(
        store.transaction((tx) => {
          tx.set(search, { left: value })
          tx.set(view, { right: value })
        }, options),
        patch,
      )
    }
    isOwnWrite = false
    if (kind === 'invalid')
      expect((await store.set(view, { zoom: value, right: 'x' })).status).toBe('invalid')
    if (kind === 'flush') store.flush()
    if (kind === 'back') navigate(memory.back, memory.index > 0)
    if (kind === 'forward') navigate(memory.forward, memory.index < memory.entries.length - 1)
    if (kind === 'link')
      navigate(() => memory.push(`/p${value % 2}?zoom=${value}&ref=%7e+${value}#top`))
    if (kind === 'redirect') navigate(() => memory.replace(`/moved${visit}?q=${value}#top`))
    if (kind === 'replace') {
      // Other code changes a key of its own on this page, which costs no pending write.
      abort()
      memory.replace(memory.url.replace(/ref=[^&#]*/, `ref=%7e+${value}`))
      foreign = foreignPairs(memory.url)
    }
    if (kind === 'tick' || kind === 'flush' || kind === 'invalid')
      await vi.advanceTimersByTimeAsync(ms ?? 0)

    expect(stateOf(store.search)).toEqual(model)
    expect({ ...store.get(search), ...store.get(view) }).toEqual(model)
    expect(notified).toEqual(model)
    expect(foreignPairs(memory.url)).toEqual(foreign)
    expect(memory.url).toMatch(/#top$/)
  }

  if (!endsEarly) {
    await vi.advanceTimersByTimeAsync(60_000)
    expect(stateOf(memory.url)).toEqual(model)
    expect(stateOf(store.search)).toEqual(model)
    expect(writes.filter((write) => !write.result)).toEqual([])
  }
  store.destroy()
  abort()
  expect([vi.getTimerCount(), seen.listeners]).toEqual([0, 0])
  await vi.advanceTimersByTimeAsync(0)
  expect([vi.getTimerCount(), faults]).toEqual([0, []])

  writes.forEach((write, index) => {
    const { status, search: reported } = write.result
    const isOverwritten = (name) =>
      writes
        .slice(index + 1)
        .some(({ patch }) => name in patch || (name === 'page' && 'q' in patch))
    if (status === 'committed') {
      const shown = [
        write.urlThen,
        ...urls
          .slice(write.since)
          .filter((each) => each.visit === write.visit)
          .map((each) => each.url),
      ]
      expect(shown.map(stateOf)).toContainEqual(stateOf(reported))
      for (const [name, wanted] of Object.entries(write.patch)) {
        if (!isOverwritten(name)) expect(stateOf(reported)[name]).toBe(wanted)
      }
    }
    if (status === 'cancelled') expect(write.visit < visit || endsEarly).toBe(true)
    if (status === 'failed') expect(fates).toContain('throw')
    expect(status).not.toBe('invalid')
  })
}

test('the store agrees with a model over a history that delays, reorders, drops and throws', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(step, { maxLength: 40, size: 'max' }),
      fc.array(fate, { maxLength: 12, size: 'max' }),
      fc.boolean(),
      async (...args) => {
        vi.clearAllTimers()
        await run(...args)
      },
    ),
    { seed: 1, numRuns: RUNS },
  )
})
