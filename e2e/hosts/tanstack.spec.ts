import type { AnyRouter } from '@tanstack/react-router'
import { expect, test } from '../harness/test'
import { dataAfter, KINDS, tickFilter } from '../harness/writes'

/** The router keeps itself here, for its devtools. */
declare const __TSR_ROUTER__: AnyRouter

for (const kind of KINDS) {
  test(`a ${kind.name} write under a mask reaches the real query`, async ({ app }) => {
    await app.open('/a?n=1')
    await app.run(() =>
      __TSR_ROUTER__.navigate({ to: '/b', search: { n: 7 }, mask: { to: '/static' } } as never),
    )
    await app.expectShown({ page: 'b', n: 7 })
    await tickFilter(app, kind)
    await app.endDebounces()
    await app.expectData(...dataAfter(kind, 'b:7'))
    await app.expectShown({ n: 7, f: 4, 'router-f': 4, pending: false })
    await app.expectResults('committed')
    await app.expectUrl('/static')
    await app.back()
    await app.expectSettled('/a?n=1')
    await app.forward()
    await app.expectShown({ page: 'b', n: 7, f: 4 })
  })

  test(`a ${kind.name} write keeps what a rewrite moved into the path`, async ({ app }) => {
    await app.open('/fr/a?n=1')
    await app.expectShown({ page: 'a', n: 1, text: 'fr' })
    await tickFilter(app, kind)
    await app.endDebounces()
    await app.expectData(...dataAfter(kind, 'a:1'))
    await app.expectSettled('/fr/a?n=1&f=4')
    await app.expectResults('committed')
    await app.click('clear')
    await app.expectSettled('/a?n=1&f=4')
  })
}

test('a server renders a rewritten query, and it hydrates', async ({ app }) => {
  await app.open('/fr/items/7?n=5')
  await app.expectSettled('/fr/items/7?n=5')
  expect(await app.history('item', 'text')).toEqual(['fr'])
})

test('a definition as validateSearch gives values, and writes none back', async ({ app }) => {
  await app.open('/b?tags=x&theirs=1&n=2')
  const search = await app.run(() => __TSR_ROUTER__.state.matches.at(-1)?.search)
  expect(search).toEqual({ n: 2, f: 0, m: 0, text: '', tags: ['x'], theirs: '1' })
  await app.expectUrl('/b?tags=x&theirs=1&n=2')
})

test('typing starts no view transition, and a link does', async ({ app, page }) => {
  await app.open('/a?n=1')
  await app.run((lab) => {
    __TSR_ROUTER__.options.defaultViewTransition = true
    const start = document.startViewTransition.bind(document)
    document.startViewTransition = (update) => {
      lab.results.push('transition')
      return start(update)
    }
  })
  await page.locator('#instant').pressSequentially('oak')
  await app.expectSettled('/a?n=1&text=oak')
  await app.click('to-b')
  await app.expectSettled('/b?n=2')
  await app.expectResults('transition')
})

test('an entry that is left before it has loaded keeps its own query', async ({ app, backend }) => {
  await app.open('/a?n=1')
  const release = backend.hold('a:9')
  await app.click('to-same')
  await backend.expectCall('a:9')
  await app.inHandler((lab) => lab.set.m(4))
  await app.click('to-b')
  await app.expectSettled('/b?n=2')
  release()
  await app.back()
  await app.expectShown({ page: 'a', n: 9 })
})
