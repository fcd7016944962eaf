import { expect, test } from '../harness/test'

test('8. Back and Forward reach the hooks', { tag: '@every-engine' }, async ({ app }) => {
  await app.open('/a?n=1')
  await app.inHandler((lab) => lab.set.n(2, { history: 'push' }))
  await app.expectSettled('/a?n=2')
  await app.click('to-b')
  await app.expectSettled('/b?n=2')
  for (const url of ['/a?n=2', '/a?n=1']) {
    await app.back()
    await app.expectSettled(url)
  }
  await app.forward()
  await app.expectSettled('/a?n=2')
  expect(await app.history('a', 'n')).toEqual(['1', '2', '1', '2'])
})

test('8. links and the router’s API reach the hooks, and writes reach the router', async ({
  app,
}) => {
  await app.open('/a?n=1')
  await app.click('to-same')
  await app.expectSettled('/a?n=9')
  await app.inHandler((lab) => void lab.router.push('/a?n=4'))
  await app.expectSettled('/a?n=4')
  await app.inHandler((lab) => lab.set.n(5))
  await app.expectSettled('/a?n=5')
  await app.inHandler((lab) => void lab.router.replace('/a?n=4&m=1'))
  await app.expectSettled('/a?n=4&m=1')
  await app.click('to-built')
  await app.expectSettled('/a?n=8&m=1')
  expect(await app.history('a', 'n')).toEqual(['1', '9', '4', '5', '4', '8'])
})

test('8. a third party’s pushState reaches the hooks', { tag: '@every-engine' }, async ({
  app,
  needs,
}) => {
  needs('outside writes')
  await app.open('/a?n=1')
  await app.inHandler(() => history.pushState(null, '', location.href.replace('n=1', 'n=6')))
  await app.expectShown({ n: 6 })
  await app.inHandler((lab) => lab.set.m(2))
  await app.expectSettled('/a?n=6&m=2')
  await app.back()
  await app.expectSettled('/a?n=1')
})

test('9. a write keeps the path, fragment, scroll position and state', async ({ app, host }) => {
  await app.open('/items/7?n=1#anchor')
  await app.run((lab) => void lab.router.setState({ mine: 'kept' }))
  await expect.poll(() => app.run((lab) => lab.router.getState())).toMatchObject({ mine: 'kept' })
  await app.idle()
  await app.run(() => scrollTo(0, 500))
  const writes = [
    { n: 2, options: {} },
    { n: 3, options: { history: 'push', shallow: false } as const },
    { n: 0, options: {} },
  ]
  for (const { n, options } of writes) {
    await app.run((lab, { n, options }) => lab.set.n(n, options), { n, options })
    await app.expectSettled(`/items/7${n ? `?n=${n}` : ''}#anchor`)
    expect(await app.run(() => scrollY)).toBe(500)
    expect(await app.run((lab) => lab.router.getState())).toMatchObject({ mine: 'kept' })
  }
  if (!host.lacks.loaders) await app.expectShown({ data: 'item:3' })
})

test('9. a write after a plain anchor click keeps the fragment', async ({
  app,
  needs,
  expected,
}) => {
  needs('anchors')
  // React Router says this of any plain anchor while a blocker is mounted.
  expected.push(/use a blocker on a POP navigation/)
  await app.open('/a?n=1')
  await app.click('to-anchor')
  await app.expectSettled('/a?n=1#anchor')
  await app.run(() => scrollTo(0, 500))
  await app.inHandler((lab) => lab.set.n(2))
  await app.expectSettled('/a?n=2#anchor')
  expect(await app.run(() => scrollY)).toBe(500)
  await app.back()
  await app.expectSettled('/a?n=1')
  await app.forward()
  await app.expectSettled('/a?n=2#anchor')
})

for (const shallow of [true, false]) {
  test(`9. a write (shallow: ${shallow}) can set state, title and scroll`, async ({ app }) => {
    await app.open('/a?n=1')
    await app.run(() => scrollTo(0, 500))
    await app.run(
      (lab, shallow) =>
        lab.set.n(2, { shallow, state: { mine: 'new' }, title: 'Two', scroll: true }),
      shallow,
    )
    await app.expectSettled('/a?n=2')
    await expect.poll(() => app.run(() => [document.title, scrollY])).toEqual(['Two', 0])
    expect(await app.run((lab) => lab.router.getState())).toMatchObject({ mine: 'new' })
  })
}

test('13. a write can load a new document', async ({ app, page }) => {
  await app.open('/a?n=1')
  const loaded = page.waitForEvent('load')
  await app.inHandler((lab) => lab.set.n(2, { reload: true }))
  await loaded
  await app.expectSettled('/a?n=2')
  expect(await app.history('a', 'n')).toEqual(['2'])
})
