import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { createQueryStore, defineQuery, memoryHistory } from '../index'

const schema = z.object({
  q: z.string().default(''),
  price: z
    .object({ min: z.number().optional(), max: z.number().optional() })
    .refine(({ min = 0, max = Infinity }) => min <= max),
  page: z.object({ number: z.int().default(1), size: z.int().default(20) }),
  note: z.object({ text: z.string().nullable().default('') }),
})

function setUp(link, fields) {
  const history = memoryHistory(`/?${link}`)
  const seen = []
  const middleware = ({ options }, next) => {
    seen.push(options)
    next()
  }
  const store = createQueryStore({ history, middleware: [middleware] })
  const query = defineQuery(schema, { fields })
  return { store, query, seen, set: (patch) => void store.set(query, patch) }
}

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

describe('a path in a patch', () => {
  test.each([
    [{ 'price.min': 2 }, 'price.min=2&price.max=9'],
    [{ 'price.min': undefined }, 'price.max=9'],
    [{ 'price.min': null }, 'price.max=9'],
    [{ 'price.min': 20, 'price.max': 30 }, 'price.min=20&price.max=30'],
    [{ 'note.text': null }, 'price.min=1&price.max=9&note.text=null'],
  ])('%o keeps its siblings', (patch, link) => {
    const { store, set } = setUp('price.min=1&price.max=9')
    set(patch)
    expect(store.search).toBe(link)
  })

  test('builds on a value that was refused earlier in the transaction', async () => {
    const { store, query } = setUp('price.max=9')
    const { search } = await store.transaction((tx) => {
      tx.set(query, { 'price.min': 20 })
      tx.set(query, { 'price.max': 30 })
    })
    expect(search).toBe('price.min=20&price.max=30')
  })

  test('loses to a field whose own name has a dot', async () => {
    const query = defineQuery({ a: { b: 0 }, 'a.b': 0 }, { fields: { 'a.b': { key: 'flat' } } })
    const store = createQueryStore({ history: memoryHistory('/') })
    expect((await store.set(query, { 'a.b': 1 })).search).toBe('flat=1')
  })
})

describe('resetOn', () => {
  test('hears only the leaf that it names', () => {
    const { store, set } = setUp('q=a', { q: { resetOn: ['price.min'] } })
    set({ price: { max: 5 } })
    expect(store.search).toBe('q=a&price.max=5')
    set({ price: { min: 1, max: 5 } })
    expect(store.search).toBe('price.min=1&price.max=5')
  })

  test('resets only the leaf that has it, unless the patch names that', () => {
    const fields = { 'page.number': { resetOn: ['q', 'page.size'] } }
    const { store, set } = setUp('page.number=3&page.size=50', fields)
    set({ q: 'a', 'page.number': 3 })
    expect(store.search).toBe('page.number=3&page.size=50&q=a')
    set({ 'page.size': 10 })
    expect(store.search).toBe('page.size=10&q=a')
  })

  test('is refused for a path that the definition lacks, and survives pick', () => {
    expect(() => setUp('', { q: { resetOn: ['price.mni'] } })).toThrow('no field "price.mni"')
    expect(() => setUp('', { 'prize.min': {} })).toThrow('no field "prize.min"')
    const { store, query } = setUp('q=a', { q: { resetOn: ['price.min'] } })
    store.set(query.pick('q', 'page'), { 'page.size': 5 })
    expect(store.search).toBe('q=a&page.size=5')
  })
})

describe("a path's write options", () => {
  const fields = { price: { scroll: true }, 'price.min': { debounce: 300, history: 'push' } }

  test.each([
    [{ 'price.min': 2 }, { debounce: 300, history: 'push', scroll: true }],
    [{ price: { min: 2, max: 9 } }, { debounce: 300, history: 'push', scroll: true }],
    [{ 'price.max': 8 }, { debounce: 0, history: 'replace', scroll: true }],
    [{ price: { min: 2, max: 8 } }, { debounce: 0, history: 'push', scroll: true }],
  ])('count when %o changes its leaf', (patch, options) => {
    const { seen, set } = setUp('price.min=1&price.max=9', fields)
    set(patch)
    expect(seen).toMatchObject([options])
  })

  test('keep the debounce when the leaf is given the same value again', async () => {
    const history = memoryHistory('/')
    const store = createQueryStore({ history })
    const query = defineQuery(schema, { fields })
    store.set(query, { 'price.min': 1 })
    store.set(query, { 'price.min': 1 })
    await vi.advanceTimersByTimeAsync(299)
    expect(history.url).toBe('/')
    await vi.advanceTimersByTimeAsync(1)
    expect(history.url).toBe('/?price.min=1')
  })
})
