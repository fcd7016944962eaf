import { outputsInHtml } from '../harness/html'
import { expect, test } from '../harness/test'

test('11. a deep link is rendered on the server, and hydrates', async ({
  app,
  host,
  request,
  needs,
}) => {
  needs('server')
  const url = '/items/7?n=5&tags=x&tags=y'
  const shown = { page: 'item', n: '5', tags: 'x,y', ready: 'true' }
  expect(await outputsInHtml(request, host, url)).toMatchObject(shown)
  await app.open(`${url}#anchor`)
  await app.expectShown(shown)
  expect(await app.history('item', 'n')).toEqual(['5'])
  expect(await app.history('item', 'ready')).toEqual(['true'])
})

test('11. concurrent requests keep their own state', async ({ host, context, backend, needs }) => {
  needs('server')
  const values = [1, 2, 3, 4, 5, 6]
  const releases = values.map((n) => backend.hold(`item:${n}`))
  const pages = values.map((n) => outputsInHtml(context.request, host, `/items/7?n=${n}`))
  if (!host.lacks.loaders) await expect.poll(() => backend.calls.length).toBe(values.length)
  for (const release of releases.reverse()) release()
  expect((await Promise.all(pages)).map(({ n }) => Number(n))).toEqual(values)
})

test('12. a static page keeps its content, and takes up the URL', async ({
  app,
  host,
  request,
  needs,
}) => {
  needs('static pages')
  // `next dev` renders every App Router page for its request.
  const isStatic = !(host.name === 'next-app' && host.mode === 'development')
  const html = isStatic ? { n: '0', ready: 'false' } : { n: '5', ready: 'true' }
  expect(await outputsInHtml(request, host, '/static?n=5')).toMatchObject({
    page: 'static',
    ...html,
  })
  await app.open('/static?n=5')
  await app.expectShown({ n: 5 })
  const commits = await app.run((lab) => lab.commits.filter((line) => / (n|ready)=/.test(line)))
  const before = isStatic ? ['static n=0', 'static ready=false'] : []
  expect([...new Set(commits)]).toEqual([...before, 'static n=5', 'static ready=true'])
  await app.inHandler((lab) => lab.set.m(2))
  await app.expectUrl('/static?n=5&m=2')
})

test('12. a static page with no query becomes ready', async ({ app, needs }) => {
  needs('static pages')
  await app.open('/static')
  await app.expectShown({ n: 0, ready: true })
})

test('10. a write in a mount effect lands on a static page', async ({ app, needs }) => {
  needs('static pages')
  await app.open('/static?n=5&boot=effect')
  await app.expectShown({ n: 5, text: 'effect', pending: false })
  await app.idle()
  await app.expectUrl('/static?n=5&boot=effect&text=effect')
})
