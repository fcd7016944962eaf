import { defineQuery } from '@querent/core'
import * as Router from '@tanstack/react-router'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { startTanStack as start, until } from '../../../test/tanstack'
import { pause, WRITES } from '../../../test/writes'

const committed = { status: 'committed' }
const byN = { loaderDeps: ({ search }) => ({ n: search.n }) }

/** `/fr/a` is `/a?text=fr` to the routes. */
const rewrite = {
  input({ url }) {
    if (url.pathname.startsWith('/fr/')) url.searchParams.set('text', 'fr')
    url.pathname = url.pathname.replace(/^\/fr\//, '/')
    return url
  },
  output({ url }) {
    if (url.searchParams.get('text') !== 'fr') return url
    url.pathname = `/fr${url.pathname}`
    url.searchParams.delete('text')
    return url
  },
}

describe.each(WRITES)('a %s write', (_kind, options) => {
  test('under a mask changes the real query, and leaves the mask', async () => {
    const app = await start('/a?n=1')
    await app.router.navigate({ to: '/b', search: { n: 7 }, mask: { to: '/a', search: { n: 3 } } })
    await app.shows({ page: 'b', state: { n: 7 } })
    expect(await app.set({ n: 8 }, { ...options, state: { mine: 1 } })).toMatchObject(committed)
    await app.shows({ page: 'b', state: { n: 8 }, search: { n: '8' } })
    expect(app.router.state.location.state).toMatchObject({ mine: 1 })
    expect(app.address()).toBe('/a?n=3')
  })

  test('goes through a rewrite, both ways', async () => {
    const app = await start('/fr/a?n=1', { router: { rewrite } })
    expect(app.state).toEqual({ n: 1, text: 'fr' })
    expect(await app.set({ n: 2 }, options)).toMatchObject(committed)
    expect(app.address()).toBe('/fr/a?n=2')
    expect(await app.set({ text: 'de' }, options)).toMatchObject(committed)
    await app.shows({ search: { n: '2', text: 'de' } })
    expect(app.address()).toBe('/a?n=2&text=de')
  })

  test.each([{}, { sync: true }])('during invalidate(%o): both take effect', async (how) => {
    const app = await start('/a?n=1')
    const release = app.hold()
    app.version = 2
    app.router.invalidate(how)
    await pause()
    const write = app.set({ text: 'x' }, options)
    await pause()
    release()
    expect(await write).toMatchObject(committed)
    await app.shows({ data: expect.stringMatching(/v2$/), search: { text: 'x' }, isPending: false })
  })

  test('goes on top of a link to the same page that is loading', async () => {
    const app = await start('/a?n=1', { route: byN })
    const release = app.hold()
    app.router.navigate({ to: '/a', search: { n: 9 } })
    const write = app.set({ text: 'x' }, options)
    await pause()
    release()
    expect(await write).toMatchObject(committed)
    await app.shows({ state: { n: 9, text: 'x' }, data: expect.stringContaining('n=9') })
    expect(app.address()).toBe('/a?n=9&text=x')
  })

  test('stays out of another page that is loading', async () => {
    const app = await start('/a?n=1')
    const release = app.hold()
    app.router.navigate({ to: '/b' })
    const write = app.set({ text: 'x' }, options)
    await pause()
    release()
    expect(await write).toMatchObject({ status: 'cancelled' })
    await app.shows({ page: 'b', state: { text: '' } })
    expect(app.address()).toBe('/b')
  })

  test('stays on the entry that a link leaves', async () => {
    const app = await start('/a?n=1')
    const write = app.set({ text: 'x' }, options)
    await app.router.navigate({ to: '/b' })
    expect([await write, app.address()]).toMatchObject([committed, '/b'])
    history.back()
    await app.shows({ page: 'a', state: { n: 1, text: 'x' } })
  })

  // Version 1.132, which the install tests use, starts one for the second of two loads regardless.
  if (process.env.ROUTER_PROJECT && !options.shallow) return

  test('starts no view transition', async () => {
    const app = await start('/a', { router: { defaultViewTransition: true } })
    document.startViewTransition = vi.fn((update) => ({ updateCallbackDone: update() }))
    onTestFinished(() => delete document.startViewTransition)
    await app.set({ n: 2 }, options)
    await app.shows({ search: { n: '2' }, isPending: false })
    expect(document.startViewTransition).not.toHaveBeenCalled()
    await app.router.navigate({ to: '/b' })
    expect(document.startViewTransition).toHaveBeenCalled()
  })
})

test('a write keeps the path’s slashes and the query’s bytes under a base path', async () => {
  const app = await start('/base/a', { router: { basepath: '/base' } })
  history.pushState(history.state, '', '/base/files/x//y?theirs=%7e+1')
  await app.shows({ page: 'files/$' })
  expect(await app.set({ text: 'a b' })).toMatchObject(committed)
  expect(app.address()).toBe('/base/files/x//y?theirs=%7e+1&text=a%20b')
})

test('a loader’s redirect has the last word', async () => {
  const loader = ({ deps }) => {
    if (deps.n === '99') throw Router.redirect({ to: '/a', search: { n: 9 } })
  }
  const app = await start('/a?n=1', { route: { ...byN, loader } })
  await app.set({ n: 99 }, { shallow: false })
  await app.shows({ state: { n: 9 }, isPending: false })
  expect(app.address()).toBe('/a?n=9')
})

describe('when the browser refuses a write', () => {
  test('a state that cannot be cloned fails that write alone', async () => {
    const app = await start('/a?n=1')
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    expect(await app.set({ n: 2 }, { state: { run() {} } })).toMatchObject({ status: 'failed' })
    expect(app.router.latestLocation.search).toEqual({ n: '1' })
    expect(await app.set({ n: 3 })).toMatchObject(committed)
    expect(app.address()).toBe('/a?n=3')
  })

  test.each([
    ['drops it', () => {}],
    [
      'throws',
      () => {
        throw new DOMException('Too many calls', 'SecurityError')
      },
    ],
  ])('and %s for its rate limit, the write lands later', async (_how, refuse) => {
    const app = await start('/a?n=1')
    const replaceState = vi.spyOn(history, 'replaceState').mockImplementationOnce(refuse)
    expect(await app.set({ n: 2 })).toMatchObject(committed)
    expect([app.address(), replaceState.mock.calls.length]).toEqual(['/a?n=2', 2])
  })
})

test('a definition as validateSearch, on a router without textSearch, is warned of', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const route = { validateSearch: defineQuery({ n: 0 }) }
  await start('/a', { route, router: { parseSearch: undefined, stringifySearch: undefined } })
  await until(() => expect(warn).toHaveBeenCalledWith(expect.stringContaining('...textSearch')))
})
