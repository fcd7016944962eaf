// Each test holds one point of packages/react/src/routers/next/insides.ts to the installed Next.
import { expect, test } from '../harness/test'

test('Next’s global has its version, and the router that links call', async ({ app }) => {
  await app.open('/a?n=1')
  const version = await app.run((lab) => {
    const { router, version } = Reflect.get(window, 'next')
    const { push } = router
    router.push = (...args: unknown[]) => {
      lab.results.push('pushed')
      return push(...args)
    }
    return version
  })
  await app.click('to-same')
  await app.expectResults('pushed')
  expect(version).toMatch(/^\d+\.\d+\./)
})

test('an entry has its route, its address and the options that wrote it', async ({ app, host }) => {
  await app.open('/items/7?n=1')
  await app.run((lab) => lab.set.n(2))
  expect(await app.run(() => history.state)).toEqual({
    url: expect.stringMatching(/\/items\/\[id\]\?n=2&id=7$/),
    as: `${host.base}/items/7?n=2`,
    options: expect.objectContaining({ shallow: true, querentData: '/items/7?n=1' }),
    key: expect.any(String),
    __N: true,
  })
})

test('a write lands on the router’s page after a script has moved the path', async ({ app }) => {
  await app.open('/items/7?n=1')
  await app.run(() => history.replaceState(history.state, '', '8?n=1'))
  await app.inHandler((lab) => lab.track(lab.set.n(2)))
  await app.expectResults('committed')
  await app.expectSettled('/items/7?n=2')
})
