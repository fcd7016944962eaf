// When one of these fails, TanStack Router has changed something that `insides.ts` relies on.
import { expect, test, vi } from 'vitest'
import { startTanStack as start } from '../../../test/tanstack'
import { textSearch } from './index'
import * as insides from './insides'

test('an entry’s state has only fields that we know, with its position and its key', async () => {
  const { router } = await start('/a')
  insides.assertSupported(router)
  const first = router.history.location
  await router.navigate({ to: '/b', mask: { to: '/a', unmaskOnReload: true } })
  const second = router.history.location
  expect(Object.keys(second.state).filter((key) => !insides.ROUTER_KEY.test(key))).toEqual([])
  expect(insides.indexOf(second)).toBe(insides.indexOf(first) + 1)
  expect([first, second].map(insides.isInWindow)).toEqual([false, true])
})

test('a masked entry has the real location in its state', async () => {
  const { router } = await start('/a')
  expect(insides.behindMask(router, router.history.location)).toBeUndefined()
  await router.navigate({ to: '/b', search: { n: 1 }, mask: { to: '/a' } })
  const { location } = router.history
  expect(insides.behindMask(router, location)).toBe('/b?n=1')
  const state = insides.withSearchBehindMask(location, 'n=2', { mine: 1 })
  expect(router.parseLocation({ ...location, state })).toMatchObject({
    pathname: '/b',
    search: { n: '2' },
    state: { mine: 1 },
  })
})

test('commitLocation gives the history a public href at once, and as it is', async () => {
  const { router } = await start('/a')
  insides.commit(router, { publicHref: '/a?x=%7e', state: {}, replace: true, external: false })
  expect(router.history.location.href).toBe('/a?x=%7e')
})

test('parseSearch can reach the routes', async () => {
  const parseSearch = vi.fn(textSearch.parseSearch)
  const { router } = await start('/a', { router: { parseSearch } })
  expect(insides.routeTreeOf(parseSearch.mock.contexts[0])).toBe(router.routeTree)
})

test('a search middleware can learn what a link gave, or says that the router is too old', async () => {
  const { router } = await start('/a')
  const search = { n: 1 }
  let given
  const middleware = (context) => {
    given = insides.explicitSearch(context)
    return given.result
  }
  router.routesById['/b'].update({ search: { middlewares: [middleware] } })
  const build = () => router.buildLocation({ to: '/b', search })
  // The install tests run this file on version 1.132.
  if (process.env.ROUTER_PROJECT) expect(build).toThrow('needs TanStack Router 1.171 or later')
  else expect([build().searchStr, given.explicit === search]).toEqual(['?n=1', true])
})
