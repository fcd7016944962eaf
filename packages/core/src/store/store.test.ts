import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { codec, createQueryStore, defineQuery, memoryHistory } from '../index'

const filters = defineQuery(
  z.object({
    q: z.string().default(''),
    tags: z.array(z.string()).default([]),
    price: z.object({ min: z.number().optional(), max: z.number().optional() }),
    page: z.int().min(1).default(1),
  }),
  { fields: { q: { debounce: 300 }, page: { history: 'push', resetOn: ['q', 'tags', 'price'] } } },
)
const view = defineQuery({ zoom: 1, note: z.string().nullable().default('') })
const range = defineQuery(
  z
    .object({ min: z.int().default(0), max: z.int().default(1000) })
    .refine((v) => v.min <= v.max, { path: ['max'] }),
)

function setUp(url = '/p', options = {}) {
  const history = memoryHistory(url)
  const write = vi.spyOn(history, 'write')
  const onIssue = vi.fn()
  return { history, write, onIssue, store: createQueryStore({ history, onIssue, ...options }) }
}
const wait = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

beforeEach(() => {
  vi.useFakeTimers()
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => vi.useRealTimers())

describe('set', () => {
  test('changes the state now, and the URL follows', async () => {
    const { store, history } = setUp('/p?x=%7e+1&flag#top')
    const written = store.set(filters, { tags: ['a'] })
    expect([store.get(filters).tags, store.search, history.url]).toEqual([
      ['a'],
      'x=%7e+1&flag&tags=a',
      '/p?x=%7e+1&flag#top',
    ])
    expect(await written).toEqual({ status: 'committed', search: 'x=%7e+1&flag&tags=a' })
    expect(history.entries).toEqual(['/p?x=%7e+1&flag&tags=a#top'])
  })

  test('writes of one tick are one history write, a push if any asked', async () => {
    const { store, history, write } = setUp()
    for (let n = 0; n < 3; n++) store.set(filters, ({ page }) => ({ page: page + 1 }))
    await store.set(view, { zoom: 2 })
    expect(history.entries).toEqual(['/p', '/p?page=4&zoom=2'])
    expect(write).toHaveBeenCalledOnce()
  })

  test('undefined resets, and so does null unless the field is nullable', async () => {
    const { store } = setUp('/p?zoom=2&note=x')
    expect((await store.set(view, { zoom: null, note: null })).search).toBe('note=null')
    expect((await store.set(view, { note: undefined })).search).toBe('')
  })

  test('a value is replaced whole', async () => {
    const { store } = setUp('/p?price.min=1&price.max=2')
    expect((await store.set(filters, { price: { max: 3 } })).search).toBe('price.max=3')
  })

  test('a write that changes nothing adds no entry', async () => {
    const { store, write } = setUp('/p?page=2&q=a+b')
    expect((await store.set(filters, { page: 2, q: 'a b' })).status).toBe('unchanged')
    store.set(filters, { page: 3 })
    expect((await store.set(filters, { page: 2 })).status).toBe('unchanged')
    expect(write).not.toHaveBeenCalled()
  })

  test('an invalid write changes nothing and says why', async () => {
    const { store, onIssue, write } = setUp('/p?page=2')
    const result = await store.set(filters, { tags: ['a'], page: 0 })
    expect(result).toMatchObject({
      status: 'invalid',
      search: 'page=2',
      issues: [{ path: ['page'], text: '0' }],
    })
    expect(onIssue.mock.calls).toEqual([[result.issues[0]]])
    expect(console.warn).toHaveBeenCalledOnce()
    expect(write).not.toHaveBeenCalled()
  })

  test('the writer sees what a reload would show, and each definition its own type', () => {
    const { store } = setUp()
    const trimmed = defineQuery({ zoom: z.string().trim() })
    store.set(trimmed, { zoom: ' 5 ' })
    expect([store.get(trimmed).zoom, store.get(view).zoom]).toEqual(['5', 5])
  })

  test('reset removes only the keys of its definition', async () => {
    const { store } = setUp('/p?tags[]=a&zoom=2&page=oops')
    expect((await store.reset(filters, { debounce: 0 })).search).toBe('zoom=2')
  })

  test('a call beats a field, and a field the store', async () => {
    const { store, history } = setUp('/p', { defaults: { history: 'push' } })
    await store.set(view, { zoom: 2 })
    await store.set(filters, { page: 2 }, { history: 'replace' })
    await store.set(defineQuery({ n: 0 }, { fields: { n: { history: 'replace' } } }), { n: 1 })
    expect(history.entries).toEqual(['/p', '/p?zoom=2&page=2&n=1'])
  })

  test('a field that is only reset adds no entry, but its server hears of it', async () => {
    const { store, write } = setUp('/p?page=2')
    const paged = defineQuery(
      { tag: '', page: 1 },
      { fields: { page: { history: 'push', shallow: false, resetOn: ['tag'] } } },
    )
    await store.set(paged, { tag: 'a' })
    expect(write).toHaveBeenCalledExactlyOnceWith('/p?tag=a', {
      history: 'replace',
      shallow: false,
      scroll: false,
    })
  })
})

describe('resetOn', () => {
  test.each([
    [{ tags: ['b'] }, 'tags=b'],
    [{ tags: ['b'], page: 3 }, 'page=3&tags=b'],
    [{ tags: ['a'] }, 'page=3&tags=a'],
  ])('%j', (patch, search) => {
    const { store } = setUp('/p?page=3&tags[]=a')
    store.set(filters, patch)
    expect(store.search).toBe(search)
  })

  test('spares a field that the transaction set in another way', () => {
    const { store } = setUp('/p?page=3')
    store.transaction((tx) => {
      tx.set(filters, { tags: ['a'] })
      tx.edit((params) => params.set('page', '5'))
    })
    expect(store.search).toBe('page=5&tags=a')
  })

  test('follows a chain', () => {
    const chain = defineQuery(
      { c: 0, b: 0, a: 0 },
      { fields: { c: { resetOn: ['b'] }, b: { resetOn: ['a'] } } },
    )
    const { store } = setUp('/p?c=1&b=1')
    store.set(chain, { a: 1 })
    expect(store.search).toBe('a=1')
  })
})

describe('transactions', () => {
  test('notify once, write once and read their own writes', async () => {
    const { store, write } = setUp('/p?page=3')
    const seen = []
    store.subscribe(filters, () => seen.push(store.search))
    store.subscribe(view, () => seen.push(store.search))
    await store.transaction((tx) => {
      tx.set(filters, { tags: ['a', 'b'] })
      tx.set(view, { zoom: tx.get(filters).tags.length + tx.get(filters).page })
      expect(store.search).toBe('page=3')
    })
    expect(seen).toEqual(['tags=a&tags=b&zoom=3', 'tags=a&tags=b&zoom=3'])
    expect(write).toHaveBeenCalledOnce()
  })

  test('check rules at the end', async () => {
    const { store } = setUp('/p?max=5')
    const result = await store.transaction((tx) => {
      tx.set(range, { min: 10 })
      expect(tx.get(range)).toEqual({ min: 10, max: 5 })
      tx.set(range, { max: 20 })
    })
    expect(result.status).toBe('committed')
    expect(await store.set(range, { min: 30 })).toMatchObject({
      status: 'invalid',
      issues: [{ code: 'broken-rule' }],
    })
  })

  test('apply nothing if a part is invalid, throws or is async', async () => {
    const { store } = setUp()
    const after = (last) => () =>
      store.transaction((tx) => {
        tx.set(view, { zoom: 2 })
        return last(tx)
      })
    expect((await after((tx) => tx.set(filters, { page: 0 }))()).status).toBe('invalid')
    expect(
      after(() => {
        throw new Error('mine')
      }),
    ).toThrow('mine')
    expect(after(async () => {})).toThrow('cannot be async')
    expect(store.search).toBe('')
  })

  test('keep a write that is made on the store inside them', () => {
    const { store } = setUp()
    store.transaction((tx) => {
      store.set(view, { zoom: 2 })
      tx.set(filters, { page: 2 })
    })
    expect(store.search).toBe('zoom=2&page=2')
  })

  test('do not bring back text that a rule overrode', () => {
    const { store } = setUp('/p?min=500&max=100')
    expect(store.get(range)).toEqual({ min: 500, max: 1000 })
    store.set(range, { min: 50 })
    expect(store.get(range)).toEqual({ min: 50, max: 1000 })
  })
})

describe('debounce', () => {
  test('waits for quiet, and then every promise settles', async () => {
    const { store, history, write } = setUp()
    const first = store.set(filters, { q: 'a' })
    await wait(200)
    const second = store.set(filters, { q: 'ab' })
    await wait(299)
    expect(history.url).toBe('/p')
    await wait(1)
    expect(await Promise.all([first, second])).toEqual(
      Array(2).fill({ status: 'committed', search: 'q=ab' }),
    )
    expect(write).toHaveBeenCalledOnce()
  })

  test('a write waits for the shortest debounce of its fields', async () => {
    expect((await setUp().store.set(filters, { q: 'a', tags: ['b'] })).search).toBe('q=a&tags=b')
  })

  test('other keys neither wait for it nor hurry it', async () => {
    const { store, history } = setUp('/p?page=2')
    store.set(filters, { q: 'a' })
    await store.set(view, { zoom: 2 })
    expect(history.url).toBe('/p?page=2&zoom=2')
    await wait(300)
    expect(history.url).toBe('/p?q=a&zoom=2')
  })

  test.each([
    ['/p?page=3', 'q=a&tags=b'],
    ['/p', 'tags=b'],
  ])('from %s, a write takes along the debounced one that holds its reset', async (url, search) => {
    const { store } = setUp(url)
    store.set(filters, { q: 'a' })
    expect((await store.set(filters, { tags: ['b'] })).search).toBe(search)
  })

  test('the last call wins: a timer never brings cleared text back', async () => {
    const { store, history } = setUp('/p?q=old')
    store.set(filters, { q: 'typed' })
    store.set(filters, { q: '' }, { debounce: 0 })
    await wait(1000)
    expect([history.url, store.search]).toEqual(['/p', ''])
  })

  test('naming the same value with no debounce sends it now', async () => {
    const { store } = setUp()
    store.set(filters, { q: 'a' })
    expect(await store.set(filters, { q: 'a' }, { debounce: 0 })).toEqual({
      status: 'committed',
      search: 'q=a',
    })
  })

  test('fields that a rule ties together reach the URL together', async () => {
    const { store } = setUp('/p?max=5')
    store.set(range, { max: 50 }, { debounce: 300 })
    expect((await store.set(range, { min: 20 })).search).toBe('max=50&min=20')
  })

  test.each([
    ['a link', (history) => history.push('/other?z=1'), '/other?z=1'],
    ['a link to the same URL', (history) => history.push('/p'), '/p'],
    ['a replace of the page', (history) => history.replace('/other'), '/other'],
    ['Back', (history) => history.back(), '/start'],
  ])('%s cancels it', async (_name, navigate, url) => {
    const { store, history } = setUp('/start')
    history.push('/p')
    const typed = store.set(filters, { q: 'a' })
    navigate(history)
    await wait(1000)
    expect([(await typed).status, history.url, store.get(filters).q]).toEqual([
      'cancelled',
      url,
      '',
    ])
  })

  test('flush writes it now, and destroy cancels it', async () => {
    const { store, history } = setUp()
    store.set(filters, { q: 'a' })
    await store.flush()
    expect(history.url).toBe('/p?q=a')
    const typed = store.set(filters, { q: 'ab' })
    store.destroy()
    expect([
      (await typed).status,
      (await store.set(view, { zoom: 2 })).status,
      vi.getTimerCount(),
    ]).toEqual(['cancelled', 'cancelled', 0])
  })

  test("two stores on one history keep each other's writes", async () => {
    const { store, history } = setUp()
    const other = createQueryStore({ history })
    store.set(filters, { q: 'a' })
    store.set(range, { min: 1 })
    other.set(view, { zoom: 2 })
    await wait(300)
    expect(new Set(history.url.slice(3).split('&'))).toEqual(new Set(['q=a', 'min=1', 'zoom=2']))
    expect(other.search).toBe(store.search)
  })
})

describe('reading', () => {
  test('equal values keep their identity at every depth', () => {
    const site = codec({ decode: (text) => new URL(text), encode: String })
    const query = defineQuery({ n: 0, site, at: z.date(), box: { tags: [], size: 1 } })
    const { store, history } = setUp('/p?site=https://h.test&at=2026-03-01&box.tags=a')
    const before = store.get(query)
    store.set(query, { n: 1, at: new Date('2026-03-01'), box: { tags: ['a'], size: 2 } })
    const after = store.get(query)
    expect(after.site).toBe(before.site)
    expect(after.at).toBe(before.at)
    expect(after.box.tags).toBe(before.box.tags)
    history.push(`/p?${store.search.replace('n=1', 'n=01')}&other=1`)
    expect(store.get(query)).toBe(after)
  })

  test('a listener hears only of its own state, in any spelling', () => {
    const { store, history } = setUp()
    const listener = vi.fn()
    const stop = store.subscribe(filters, listener)
    store.set(view, { zoom: 2 })
    history.push('/p?page=1')
    expect(listener).not.toHaveBeenCalled()
    history.push('/p?x&amp;price[min]=2')
    expect(listener).toHaveBeenCalledExactlyOnceWith({ ...filters.defaults, price: { min: 2 } })
    stop()
    history.back()
    expect(listener).toHaveBeenCalledOnce()
  })

  test('a set keeps its identity when its link is respelled', () => {
    const query = defineQuery({ ids: new Set([0]) })
    const { store, history } = setUp('/p?ids=1&ids=2')
    const before = store.get(query)
    history.push('/p?ids=1,2')
    expect(store.get(query)).toBe(before)
  })

  test('a listener hears of a key in another case, if its definition reads that', () => {
    const { store, history } = setUp()
    const listener = vi.fn()
    store.subscribe(defineQuery({ n: 0 }, { ignoreKeyCase: true }), listener)
    history.push('/p?N=1')
    expect(listener).toHaveBeenCalledExactlyOnceWith({ n: 1 })
  })

  test('a listener that an earlier one removes is not called', () => {
    const { store } = setUp()
    const listener = vi.fn()
    store.subscribe(view, () => stop())
    const stop = store.subscribe(view, listener)
    store.set(view, { zoom: 2 })
    expect(listener).not.toHaveBeenCalled()
  })

  test('an update reads no definition on another key', () => {
    const { store } = setUp('/p?t.a=1')
    const a = defineQuery({ a: 0 }, { prefix: 't' })
    store.subscribe(a, () => {})
    const route = vi.spyOn(a['~plan'], 'route')
    store.set(defineQuery({ b: 0 }, { prefix: 't' }), { b: 1 })
    expect(route).not.toHaveBeenCalled()
    store.set(a, { a: 2 })
    expect(route).toHaveBeenCalled()
  })

  test("a link's issue is reported once", () => {
    const { store, onIssue } = setUp('/p?page=abc')
    store.subscribe(filters, () => {})
    store.set(filters, { tags: [] })
    store.set(view, { zoom: 2 })
    store.get(filters)
    expect(onIssue).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ key: 'page', text: 'abc' }),
    )
  })

  test('a URL past the limits gives defaults, and is left alone', async () => {
    const { store, history, onIssue } = setUp()
    store.subscribe(view, () => {})
    const url = `/p?zoom=2${'&x'.repeat(10_000)}`
    history.push(url)
    expect(onIssue).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'too-large' }))
    expect(store.get(view).zoom).toBe(1)
    expect([(await store.set(view, { zoom: 3 })).status, history.url]).toEqual(['invalid', url])
  })
})
