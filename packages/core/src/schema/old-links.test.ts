import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { createQueryStore, defineQuery, memoryHistory } from '../index'

const filters = defineQuery(
  { q: '', tags: z.array(z.string()).default([]), price: { min: 0 }, page: 1 },
  {
    fields: {
      q: { aliases: ['search', 'term'] },
      tags: { aliases: ['tag'] },
      price: { aliases: ['cost'] },
    },
    migrate(params) {
      if (params.has('boom')) throw new Error('boom')
      if (!params.has('offset')) return
      params.set('page', `${Number(params.get('offset')) / 20 + 1}`)
      params.delete('offset')
    },
  },
)

function open(search) {
  const history = memoryHistory(`/?${search}`)
  return { history, store: createQueryStore({ history }) }
}

describe('reading', () => {
  test.each([
    ['search=a', { q: 'a' }],
    ['search=old&q=new', { q: 'new' }],
    ['term=first&search=second', { q: 'first' }],
    ['tag[]=a&tag[]=b', { tags: ['a', 'b'] }],
    ['cost[min]=5', { price: { min: 5 } }],
    ['offset=40&search=a', { q: 'a', page: 3 }],
  ])('%s is the same to a server and a store, and is left in the URL', (search, expected) => {
    const { history, store } = open(search)
    const state = { ...filters.defaults, ...expected }
    expect(filters.parse(new Request(`https://shop.test/?${search}`))).toEqual(state)
    expect(filters.parse(new URLSearchParams(search))).toEqual(state)
    expect([store.get(filters), history.url]).toEqual([state, `/?${search}`])
  })

  test('an alias takes the prefix', () => {
    expect(filters.withPrefix('a').parse('search=no&a.search=yes').q).toBe('yes')
  })

  test('an alias that is another field is refused when defined', () => {
    const define = () => defineQuery({ a: '', b: '' }, { fields: { a: { aliases: ['b'] } } })
    expect(define).toThrow('share the key "b"')
  })

  test('a migrate that throws is an issue, and the link is read as it is', () => {
    expect(filters.safeParse('boom&q=a')).toMatchObject({
      value: { q: 'a' },
      issues: [{ code: 'migration-failed' }],
    })
  })

  test('subscribers hear of old keys', () => {
    const { history, store } = open('')
    const heard = []
    store.subscribe(filters, ({ q, page }) => heard.push([q, page]))
    history.push('?term=a')
    history.push('?term=a&offset=20')
    expect(heard).toEqual([
      ['a', 1],
      ['a', 2],
    ])
  })
})

describe('writing', () => {
  test.each([
    ['search=a&x=%7e', { page: 2 }, 'q=a&x=%7e&page=2'],
    ['search=a&term=b&q=c', { q: 'd' }, 'q=d'],
    ['search=a', { q: undefined }, ''],
    ['offset=40&tag=a', { q: 'b' }, 'tags=a&page=3&q=b'],
    ['offset=40', { page: 1 }, ''],
  ])('%s with %o becomes %s', async (search, patch, expected) => {
    expect((await open(search).store.set(filters, patch)).search).toBe(expected)
    expect(filters.href(`/?${search}`, patch)).toBe(expected ? `/?${expected}` : '/')
  })

  test('reset removes old keys too', async () => {
    expect((await open('search=a&offset=40&x=1').store.reset(filters)).search).toBe('x=1')
  })

  test('a write of the value that an old link has adds no entry', async () => {
    const { history, store } = open('search=a&offset=40')
    await store.set(filters, { q: 'a' }, { history: 'push' })
    expect(history.entries).toHaveLength(1)
  })

  test('a debounced write does not lose the old keys to an earlier write', async () => {
    const { history, store } = open('search=a&offset=40')
    store.set(filters, { tags: ['x'] }, { debounce: 1000 })
    await store.set(filters, { price: { min: 1 } })
    expect(filters.parse(history.url)).toMatchObject({ q: 'a', page: 3, price: { min: 1 } })
    await store.flush()
    expect(filters.parse(history.url)).toMatchObject({ q: 'a', page: 3, tags: ['x'] })
  })
})
