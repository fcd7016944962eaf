import { beforeEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { createPresets, createQueryStore, defineQuery, memoryHistory } from '../index'
import { memoryStorage } from './memory-storage'

const filters = defineQuery(
  { q: '', tags: z.array(z.enum(['sale', 'new'])).default([]), page: z.int().min(1).default(1) },
  { fields: { page: { resetOn: ['q'] } } },
)

function open(url = '/', definition = filters, options = {}) {
  const history = memoryHistory(url)
  const issues = []
  const store = createQueryStore({ history, onIssue: (issue) => issues.push(issue) })
  const storage = options.storage ?? memoryStorage()
  const presets = createPresets(store, definition, { key: 'shop', ...options, storage })
  return { history, issues, store, storage, presets, codes: () => issues.map(({ code }) => code) }
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

describe('saving and applying', () => {
  test('apply replaces the whole state in one write, and keeps foreign params', async () => {
    const { history, store, presets } = open('/?q=shoe&page=3&utm=a+b')
    expect(presets.save('mine')).toBe(true)
    history.replace('/?utm=c+d&tags=sale')
    const listener = vi.fn()
    store.subscribe(filters, listener)
    expect((await presets.apply('mine', { history: 'push' })).status).toBe('committed')
    expect(history.entries).toEqual(['/?utm=c+d&tags=sale', '/?utm=c+d&q=shoe&page=3'])
    expect(listener).toHaveBeenCalledTimes(1)
  })

  test('the preset that is showing adds no entry', async () => {
    const { history, presets } = open('/?q=shoe&x=1')
    presets.save('mine')
    expect((await presets.apply('mine', { history: 'push' })).status).toBe('unchanged')
    expect(history.entries).toEqual(['/?q=shoe&x=1'])
  })

  test('values lie over the defaults, and a pending write is part of the current state', async () => {
    const { history, store, presets } = open('/?page=2')
    presets.save('sale', { tags: ['sale'] })
    store.set(filters, { q: 'typed' }, { debounce: 1000 })
    presets.save('typed')
    await presets.apply('sale')
    expect(history.url).toBe('/?tags=sale')
    await presets.apply('typed')
    expect(history.url).toBe('/?q=typed')
  })

  test('invalid values and unknown names are reported', async () => {
    const { presets, codes } = open('/?q=a')
    expect(presets.save('bad', { page: 0 })).toBe(false)
    expect(await presets.apply('bad')).toMatchObject({ status: 'invalid', search: 'q=a' })
    expect(codes()).toEqual(['invalid-value', 'unknown-preset'])
  })

  test('a one-way transform survives', async () => {
    const counted = defineQuery({ word: z.string().transform((text) => text.length) })
    const { history, store, presets } = open('/?word=four', counted)
    presets.save('mine')
    history.replace('/')
    await presets.apply('mine')
    expect(store.get(counted)).toEqual({ word: 4 })
  })

  test('any text is a name, and saving again keeps its place', async () => {
    const { history, presets } = open()
    const names = ['__proto__', 'constructor', '10', '2', '', 'a#b', '50% + é']
    for (const name of [...names, '10']) presets.save(name, { q: `is ${name}` })
    expect(presets.list()).toEqual(names)
    expect(presets.list()).toBe(presets.list())
    await presets.apply('__proto__')
    expect(history.url).toBe('/?q=is%20__proto_%5F')
    expect(presets.remove('__proto__')).toBe(true)
    expect(presets.list()).toEqual(names.slice(1))
  })

  test('with no storage, each list is its own', () => {
    const { store } = open()
    const [first, second] = [createPresets(store, filters), createPresets(store, filters)]
    const listener = vi.fn()
    const stop = first.subscribe(listener)
    first.save('a')
    first.save('a')
    stop()
    first.save('b')
    expect(listener.mock.calls).toEqual([[['a']]])
    expect([first.list(), second.list()]).toEqual([['a', 'b'], []])
  })
})

describe('the stored format', () => {
  // Every later release must open these items.
  test('version 1 is written, and read, exactly so', async () => {
    const item = '{"version":1,"search":"a.q=red%20shoe&a.tags=sale","prefix":"a","order":1}'
    const table = filters.withPrefix('a')
    const writer = open('/', table, { key: undefined })
    writer.presets.save('On sale', { q: 'red shoe', tags: ['sale'] })
    expect(writer.storage.getItem('querent.presets.a#On%20sale')).toBe(item)

    const { storage, store, presets } = open('/', table)
    storage.setItem('shop#Old', item)
    await presets.apply('Old')
    expect(store.get(table)).toEqual({ q: 'red shoe', tags: ['sale'], page: 1 })
  })

  test('it goes through aliases and migrate', async () => {
    const old = open('/?search=shoe&offset=40', defineQuery({ search: '', offset: 0 }))
    old.presets.save('mine')
    const renamed = defineQuery(
      { q: '', page: 1 },
      {
        fields: { q: { aliases: ['search'] } },
        migrate(params) {
          if (params.has('offset')) params.set('page', `${Number(params.get('offset')) / 20 + 1}`)
          params.delete('offset')
        },
      },
    )
    const { history, presets } = open('/', renamed, { storage: old.storage })
    await presets.apply('mine')
    expect(history.url).toBe('/?q=shoe&page=3')
  })

  test('what the schema no longer takes falls back alone, and is reported', async () => {
    const { history, storage, presets, issues } = open()
    storage.setItem('shop#a', '{"version":1,"search":"q=x&tags=gone&tags=new&page=0&dropped=1"}')
    await presets.apply('a')
    expect(history.url).toBe('/?q=x&tags=new')
    expect(issues.map(({ key }) => key)).toEqual(['tags', 'page'])
  })

  test('it follows a new default as a bookmark does, unless the field has keepDefault', async () => {
    const fields = { size: { keepDefault: true } }
    const before = open('/', defineQuery({ sort: 'name', size: 20 }, { fields }))
    before.presets.save('mine')
    const changed = defineQuery({ sort: 'date', size: 50 }, { fields })
    const { store, presets } = open('/?sort=price', changed, { storage: before.storage })
    await presets.apply('mine')
    expect(store.get(changed)).toEqual({ sort: 'date', size: 20 })
  })

  test.each([
    ['dot', 'a', 'b', 'b.price.min=5'],
    ['dot', '', 'b', 'b.price.min=5'],
    ['dot', 'a.x', '', 'price.min=5'],
    ['bracket', 'a', 'b', 'b%5Bprice%5D%5Bmin%5D=5'],
    ['bracket', 'a', '', 'price%5Bmin%5D=5'],
  ])('%s keys saved under the prefix "%s" apply under "%s"', async (nesting, from, to, search) => {
    const table = defineQuery({ price: { min: 0 } }, { nesting })
    const first = open('/', table.withPrefix(from))
    first.presets.save('mine', { price: { min: 5 } })
    const { presets } = open('/', table.withPrefix(to), { storage: first.storage })
    expect((await presets.apply('mine')).search).toBe(search)
  })
})

describe('a storage that misbehaves', () => {
  test.each([
    '{broken',
    'null',
    '[]',
    '{"version":1,"search":7}',
    '{"search":"q=a"}',
    '{"version":2,"search":"q=a"}',
  ])('%s is reported once and left alone, and other presets work', async (text) => {
    const { storage, presets, codes } = open('/?q=now')
    storage.setItem('shop#odd', text)
    expect(presets.save('good')).toBe(true)
    expect(presets.save('odd')).toBe(false)
    expect(presets.list()).toEqual(['good'])
    expect(await presets.apply('odd')).toMatchObject({ status: 'invalid', search: 'q=now' })
    expect(storage.getItem('shop#odd')).toBe(text)
    expect(codes()).toEqual(['storage-failed'])
  })

  test('a full storage keeps what it had', async () => {
    const { storage, presets, issues } = open()
    presets.save('first', { q: 'kept' })
    storage.setItem = () => {
      throw new DOMException('no room', 'QuotaExceededError')
    }
    expect([presets.save('second'), presets.save('first')]).toEqual([false, false])
    expect(presets.list()).toEqual(['first'])
    expect((await presets.apply('first')).search).toBe('q=kept')
    expect(issues[0].message).toContain('QuotaExceededError')
  })

  test('a storage that cannot even be named throws nothing', async () => {
    const storage = () => {
      throw new DOMException('blocked', 'SecurityError')
    }
    const { presets, codes } = open('/', filters, { storage })
    expect([presets.save('a'), presets.remove('a'), presets.list()]).toEqual([false, false, []])
    expect((await presets.apply('a')).status).toBe('invalid')
    expect(new Set(codes())).toEqual(new Set(['storage-failed']))
  })

  test('two tabs that save before either sees the other both keep their preset', () => {
    const disk = memoryStorage()
    const tab = () => ({ ...memoryStorage(), setItem: disk.setItem })
    open('/', filters, { storage: tab() }).presets.save('right')
    open('/', filters, { storage: tab() }).presets.save('left')
    expect(open('/', filters, { storage: disk }).presets.list()).toEqual(['left', 'right'])
  })

  test('items of other lists and of the app are not looked at', () => {
    const { storage, presets, issues } = open()
    for (const key of ['shop', 'shopping#a', 'shop#other#a']) storage.setItem(key, 'theirs')
    expect([presets.list(), issues]).toEqual([[], []])
  })
})
