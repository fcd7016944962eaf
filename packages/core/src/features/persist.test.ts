import { beforeEach, describe, expect, test, vi } from 'vitest'
import { createQueryStore, defineQuery, memoryHistory, persistQuery } from '../index'
import { memoryStorage } from './memory-storage'

const filters = defineQuery(
  { q: '', page: 1 },
  {
    fields: { q: { aliases: ['search'], debounce: 300 }, page: { history: 'push' } },
    migrate: (params) => params.delete('offset'),
  },
)

let storage = memoryStorage()
const stored = () => JSON.parse(storage.getItem('k')).search

function visit(url, { definition = filters, history = memoryHistory(url), ...options } = {}) {
  const issues = []
  const store = createQueryStore({ history, onIssue: (issue) => issues.push(issue), ...options })
  const stop = persistQuery(store, definition, { storage: options.storage ?? storage, key: 'k' })
  return { history, store, stop, issues }
}

beforeEach(() => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  storage = memoryStorage()
  storage.setItem('k', '{"version":1,"search":"q=shoe&page=2"}')
})

describe('opening a page', () => {
  test('restores at once, with no history entry and no debounce', async () => {
    const { history, store } = visit('/shop?utm=a+b#top', { defaults: { history: 'push' } })
    expect(store.get(filters)).toEqual({ q: 'shoe', page: 2 })
    await Promise.resolve()
    expect(history.entries).toEqual(['/shop?utm=a+b&q=shoe&page=2#top'])
  })

  test.each([
    ['q=hat', 'q=hat'],
    ['search=hat', 'q=hat'],
    ['page=1', 'page=1'],
    ['page=abc', 'q=shoe&page=2'],
    ['offset=20', 'q=shoe&page=2'],
  ])('the link %s wins, and then %s is remembered', async (search, remembered) => {
    const { history, store } = visit(`/?${search}`)
    await store.flush()
    expect([history.url, stored()]).toEqual([`/?${search}`, remembered])
  })

  test('a link that is too large to read wins', () => {
    const search = 'a=1&'.repeat(10_001)
    const { store, issues } = visit(`/?${search}`)
    expect([store.search, issues]).toEqual([search, []])
  })

  test('a key that migrate adds to every link is no link', () => {
    const migrate = (params) => params.has('v') || params.set('v', '2')
    const definition = defineQuery({ q: '', v: 2 }, { migrate })
    expect(visit('/', { definition }).store.get(definition).q).toBe('shoe')
  })

  test('old stored keys go through aliases', () => {
    storage.setItem('k', '{"version":1,"search":"search=old"}')
    expect(visit('/').store.search).toBe('q=old')
  })

  test('a restore that is vetoed or refused forgets nothing', async () => {
    visit('/', { middleware: [() => {}] })
    const history = Object.assign(memoryHistory('/'), { write: () => 'refused' })
    const { store } = visit('/', { history })
    await store.flush()
    expect([store.search, stored()]).toEqual(['', 'q=shoe&page=2'])
  })
})

describe('on the page', () => {
  test('each change is stored in format version 1, until it is stopped', () => {
    const { store, stop } = visit('/?page=5&other=1')
    store.set(filters, { q: 'red hat' })
    stop()
    store.set(filters, { q: 'later' })
    expect(storage.getItem('k')).toBe('{"version":1,"search":"page=5&q=red%20hat"}')
  })

  test.each([
    ['reset', '/?q=a', ({ store }) => store.reset(filters)],
    ['reset before the restore has landed', '/', ({ store }) => store.reset(filters)],
    ['setting the default', '/?q=a', ({ store }) => store.set(filters, { q: '' })],
    ['the same beside a broken key', '/?q=a&page=x', ({ store }) => store.set(filters, { q: '' })],
    ['a link to the bare page', '/?q=a', ({ history }) => history.push('/')],
  ])('a user who clears by %s stays cleared', async (_, url, clear) => {
    const page = visit(url)
    clear(page)
    await page.store.flush()
    expect(page.store.get(filters)).toEqual(filters.defaults)
    expect(visit('/').store.search).toBe('')
  })

  test('a cleared definition with keepDefault stays bare', async () => {
    const definition = defineQuery({ q: '', page: 1 }, { fields: { page: { keepDefault: true } } })
    await visit('/?q=a', { definition }).store.reset(definition)
    expect(visit('/', { definition }).store.search).toBe('')
  })

  test('a foreign param does not store this tab over a newer one', () => {
    const { history } = visit('/?q=first')
    visit('/?q=second')
    history.push('?q=first&panel=open')
    expect(stored()).toBe('q=second')
  })
})

describe('other pages', () => {
  test.each(['/about', '/blog?page=9'])(
    '%s changes nothing, and a return restores',
    async (url) => {
      const { history, store } = visit('/shop?q=hat')
      history.push(url)
      await store.flush()
      expect([history.url, stored()]).toEqual([url, 'q=hat'])
      history.push('/shop')
      await store.flush()
      expect(history.entries).toEqual(['/shop?q=hat', url, '/shop?q=hat'])
    },
  )
})

describe('a storage that misbehaves', () => {
  test.each(['{broken', '{"version":2,"search":"q=a"}'])('%s is reported, and kept', (text) => {
    storage.setItem('k', text)
    const { store, issues } = visit('/')
    store.set(filters, { page: 2 })
    expect([store.search, storage.getItem('k')]).toEqual(['page=2', text])
    expect(issues.map(({ code }) => code)).toEqual(['storage-failed'])
  })

  test('a blocked one is reported, and the store works', async () => {
    const blocked = () => {
      throw new DOMException('blocked', 'SecurityError')
    }
    const { store, issues } = visit('/', { storage: blocked })
    expect((await store.set(filters, { page: 2 })).status).toBe('committed')
    expect(issues[0]).toMatchObject({ code: 'storage-failed' })
  })
})
