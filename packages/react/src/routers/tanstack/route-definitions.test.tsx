import { defineQuery } from '@querent/core'
import * as Router from '@tanstack/react-router'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { startTanStack, until } from '../../../test/tanstack'
import { toLink } from './index'

const filters = defineQuery(
  z.object({
    q: z.string().default(''),
    page: z.int().min(1).default(1),
    at: z.date().optional(),
    id: z.bigint().optional(),
    note: z.string().nullable().default(''),
    tags: z.array(z.string()).default([]),
    price: z.object({ min: z.number().optional(), max: z.number().optional() }).default({}),
  }),
  { fields: { page: { key: 'p' }, tags: { arrayFormat: 'comma' } } },
)
const state = {
  q: 'https://a.test//docs/',
  page: 3,
  at: new Date('2026-01-02T03:04:05Z'),
  id: 9007199254740993n,
  note: 'null',
  tags: ['a,b'],
  price: { min: 5 },
}
const sorted = (search) => [...new URLSearchParams(search)].sort()
const start = (url, options) =>
  startTanStack(url, { query: filters, route: { validateSearch: filters }, ...options })

describe('a definition as validateSearch', () => {
  test('gives the router its state, and the link stays as it was opened', async () => {
    const search = `?theirs=1&${filters.stringify(state)}`
    const app = await start(`/a${search}`)
    expect(app.search).toMatchObject(state)
    expect(app.state).toEqual(state)
    expect(sorted(location.search)).toEqual(sorted(search))
  })

  test('writes no default into the URL', async () => {
    const app = await start('/a')
    expect([app.address(), app.search]).toEqual(['/a', filters.defaults])
  })

  test('a bad field falls back alone', async () => {
    const app = await start('/a?p=0&q=x')
    expect(app.search).toMatchObject({ page: 1, q: 'x' })
  })

  test('a link takes values, and its href and its click agree', async () => {
    const app = await start('/a', { extra: () => <Router.Link to="/b" search={state} /> })
    const link = document.querySelector('a')
    expect(sorted(link.search)).toEqual(sorted(filters.stringify(state)))
    link.click()
    await app.shows({ page: 'b', state, search: state })
    expect(sorted(location.search)).toEqual(sorted(filters.stringify(state)))
  })

  test.each([
    ['changes a field', (old) => ({ ...old, page: 4 }), '?x=1&p=4&price.min=5'],
    ['replaces an object', (old) => ({ ...old, price: { max: 9 } }), '?x=1&p=2&price.max=9'],
    ['resets a field', (old) => ({ ...old, page: undefined }), '?x=1&price.min=5'],
    ['leaves a field out', ({ price, ...rest }) => rest, '?x=1&p=2'],
    ['changes nothing', true, '?x=1&p=2&price.min=5'],
  ])('an updater that %s', async (_name, search, expected) => {
    const app = await start('/a?x=1&p=2&price.min=5')
    await app.router.navigate({ to: '/b', search })
    expect(location.search).toBe(expected)
  })

  test('a write reaches useSearch as a value', async () => {
    const app = await start('/a')
    await app.set(state)
    await app.shows({ search: state })
  })

  test('someone else’s key survives under a field’s name', async () => {
    const app = await start('/a?page=theirs&p=2')
    await app.router.navigate({ to: '/b', search: (old) => ({ ...old, page: 3 }) })
    expect(app.address()).toBe('/b?page=theirs&p=3')
  })

  test('a route can extend its parent’s definition', async () => {
    const child = filters.extend({ tab: 'one' })
    const options = { root: { validateSearch: filters }, route: { validateSearch: child } }
    const app = await start('/a', options)
    await app.router.navigate({ to: '/b', search: { ...state, tab: 'two' } })
    await app.shows({ page: 'b', search: { ...state, tab: 'two' } })
    expect(sorted(location.search)).toEqual(sorted(child.stringify({ ...state, tab: 'two' })))
  })

  test('the route’s own middleware sees values', async () => {
    const search = { middlewares: [Router.retainSearchParams(['price'])] }
    const app = await start('/a?price.min=5&p=2', { route: { validateSearch: filters, search } })
    await app.router.navigate({ to: '/b' })
    expect(app.address()).toBe('/b?price.min=5')
  })

  test('an href is read as text', async () => {
    const app = await start('/a')
    await app.router.navigate({ href: '/b?note=null&page=theirs' })
    await app.shows({ page: 'b', search: { note: null } })
    expect(app.address()).toBe('/b?note=null&page=theirs')
  })
})

test('a date from another validator survives being written back', async () => {
  const validateSearch = z.object({ at: z.coerce.date() })
  const app = await start('/a?at=2026-01-01', { route: { validateSearch } })
  expect(app.search.at).toEqual(new Date('2026-01-01'))
})

describe.each([
  ['a definition', { validateSearch: filters }],
  ['no validator', {}],
])('toLink, to a route with %s', (_name, route) => {
  test.each([state, { ...state, note: null }])('leads where the href does', async (values) => {
    const href = filters.href('/files/$5?theirs=1#top', values)
    const app = await start('/a', { route, extra: () => <Router.Link {...toLink(href)} /> })
    document.querySelector('a').click()
    await app.shows({ state: values, params: { _splat: '$5' } })
    await until(() => expect(location.hash).toBe('#top'))
    expect(sorted(location.search)).toEqual(sorted(new URL(href, location.href).search))
  })
})
