import { test } from '../harness/test'

test('9. a write keeps the locale and the dynamic segment', async ({ app }) => {
  await app.open('/de/items/7?n=1')
  await app.inHandler((lab) => lab.set.n(2, { shallow: false }))
  await app.expectSettled('/de/items/7?n=2')
  await app.inHandler((lab) => lab.set.n(0, { history: 'push' }))
  await app.expectSettled('/de/items/7')
  await app.expectShown({ route: 'de 7', data: 'item:2' })
  await app.back()
  await app.expectSettled('/de/items/7?n=2')
})

test('9. a write keeps a rewrite’s params out of the URL', async ({ app }) => {
  await app.open('/pretty?n=1')
  await app.inHandler((lab) => lab.set.n(2))
  await app.expectSettled('/pretty?n=2')
  await app.inHandler((lab) => lab.set.n(3, { shallow: false }))
  await app.expectSettled('/pretty?n=3')
  await app.expectShown({ route: 'en 7 1', data: 'item:3' })
})

test('10. a mount effect’s write waits for the params of a static route', async ({ app }) => {
  await app.open('/static/7?n=5&boot=effect')
  await app.expectSettled('/static/7?n=5&boot=effect&text=effect')
  await app.expectShown({ route: 'en 7' })
})

test('a Back that overtakes another leaves no load behind for Forward to meet', async ({
  app,
  backend,
}) => {
  await app.open('/a?n=1')
  await app.run((lab) => lab.set.m(1))
  await app.run((lab) => lab.set.m(2, { history: 'push' }))
  await app.run((lab) => lab.set.n(2, { history: 'push', shallow: false }))
  await app.expectShown({ data: 'a:2' })
  const release = backend.hold('a:1')
  for (const [move, url] of [
    ['back', '/a?n=1&m=2'],
    ['back', '/a?n=1&m=1'],
    ['forward', '/a?n=1&m=2'],
  ] as const) {
    await app[move]()
    await app.expectUrl(url)
    await app.idle()
  }
  release()
  await app.expectShown({ data: 'a:1' })
  await app.expectSettled('/a?n=1&m=2')
})

test('a write that a refresh overtook does not take the answer to its old request', async ({
  app,
  backend,
}) => {
  await app.open('/a?n=1')
  const release = backend.hold('a:1/4')
  await app.run((lab) => lab.track(lab.set.f(4, { shallow: false })))
  await backend.expectCall('a:1/4')
  backend.version++
  await app.run((lab) => void lab.router.replace('/a?n=1'))
  await app.idle()
  release()
  await app.expectSettled('/a?n=1&f=4')
  await app.expectData('a:1/4 v1')
})

test('Back from the router’s own fragment entry wins over a loading write', async ({
  app,
  backend,
}) => {
  await app.open('/a?n=1')
  await app.run((lab) => void lab.router.push('/a?n=1#anchor'))
  await app.expectSettled('/a?n=1#anchor')
  const release = backend.hold('a:1/4')
  await app.run((lab) => lab.track(lab.set.f(4, { shallow: false })))
  await backend.expectCall('a:1/4')
  await app.back()
  await app.expectResults('cancelled')
  release()
  await app.expectSettled('/a?n=1')
})
