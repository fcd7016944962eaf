import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import * as f from '../fields'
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

describe('a path beside an awkward sibling', () => {
  const optional = z.number().optional()
  const ends = z.object({ min: optional, max: optional })
  const view = (type, max) => z.object({ type: z.literal(type), max: z.int().default(max) })
  const views = z.discriminatedUnion('type', [view('list', 20), view('grid', 48)])
  const tagged = z.object({
    tags: z
      .string()
      .transform((text) => text.split('|'))
      .optional(),
    page: z.int().default(1),
  })

  function after(a, link, patch, fields?) {
    const query = defineQuery({ a, q: '' }, { fields })
    const store = createQueryStore({ history: memoryHistory(`/?${link}`) })
    store.set(query, patch)
    expect(query.safeParse(store.search)).toEqual({ value: store.get(query), issues: [] })
    return [decodeURIComponent(store.search), store.get(query).a]
  }

  test.each([
    [(given) => f.range(f.number(), { default: given }), 'a=5..Infinity'],
    [
      (given) => f.object({ min: f.int(), max: f.int() }, { default: given }),
      'a.min=5&a.max=Infinity',
    ],
    [(given) => ends.default(given), 'a.min=5&a.max=Infinity'],
  ])('keeps the default Infinity (%#)', (withDefault, link) => {
    const a = withDefault({ min: 0, max: Infinity })
    expect(after(a, '', { 'a.min': 5 })).toEqual([link, { min: 5, max: Infinity }])
  })

  test('keeps an empty default that its checks would refuse', () => {
    const a = z.object({ q: z.string().min(2).optional(), n: optional }).default({ q: '' })
    expect(after(a, '', { 'a.n': 1 })).toEqual(['a.q=&a.n=1', { q: '', n: 1 }])
  })

  test('keeps the text of a one-way transform, in a write and in a reset', () => {
    const link = 'a.tags=x|y&a.page=4'
    const tags = ['x', 'y']
    expect(after(tagged, link, { 'a.page': 2 })).toEqual(['a.page=2&a.tags=x|y', { tags, page: 2 }])
    expect(after(tagged, link, { q: 'z' }, { 'a.page': { resetOn: ['q'] } })).toEqual([
      'a.tags=x|y&q=z',
      { tags, page: 1 },
    ])
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    expect(after(tagged, link, { 'a.tags': ['x', 'z'] })).toEqual([link, { tags, page: 4 }])
  })

  test.each([
    [f.range(f.int(), { default: { min: 10, max: 100 } }), 'a=..50', { max: 100 }],
    [f.range(f.int(), { default: { min: 10, max: 100 } }), 'a=20..50', { min: 20, max: 100 }],
    [f.range(f.int(), { default: { min: 10 } }), 'a=..50', {}],
    [ends.default({ min: 10 }), 'a.max=50', {}],
    [z.record(z.string(), z.int()).default({ min: 10 }), 'a.max=50', {}],
    [ends.optional(), 'a.max=50', undefined],
    [views.default({ type: 'list', max: 20 }), 'a.type=grid&a.max=96', { type: 'grid', max: 48 }],
  ])('is reset to its own default, and resets no other (%#)', (a, link, value) => {
    expect(after(a, link, { 'a.max': undefined })[1]).toEqual(value)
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
