import { defineQuery } from '@querent/core'
import * as Router from '@tanstack/react-router'
import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import { textSearch, toLink } from './index'

const filters = defineQuery({ page: 1, at: z.date().optional(), price: { min: 0 } })
const root = Router.createRootRoute()
const shop = Router.createRoute({
  getParentRoute: () => root,
  path: '/shop',
  validateSearch: filters,
})
const router = Router.createRouter({ routeTree: root.addChildren([shop]), ...textSearch })

declare module '@tanstack/react-router' {
  interface Register {
    router: typeof router
  }
}

test('a route’s search is the definition’s state', () => {
  expectTypeOf(shop.useSearch()).toEqualTypeOf<typeof filters.defaults>()
})

test('a link takes any of the fields, and nothing else', () => {
  router.navigate({ to: '/shop' })
  router.navigate({ to: '/shop', search: { at: new Date() } })
  router.navigate({ to: '/shop', search: (old) => ({ ...old, price: { min: 2 } }) })
  // @ts-expect-error: a number
  router.navigate({ to: '/shop', search: { page: '2' } })
  // @ts-expect-error: no such field
  router.navigate({ to: '/shop', search: { pgae: 2 } })
})

test('toLink fits a typed router', () => {
  router.navigate(toLink('/shop?page=2'))
  Router.redirect(toLink('/shop?page=2'))
  void (<Router.Link {...toLink('/shop?page=2')} />)
})
