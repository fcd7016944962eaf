// Each test holds one point of packages/react/src/routers/next/insides.ts to the installed Next.
import type { App } from '../harness/app'
import { expect, test } from '../harness/test'

interface Fiber {
  return: Fiber | null
  memoizedProps?: { actionQueue?: Queue }
}

interface Queue {
  state: { canonicalUrl: string; renderedSearch: string; tree: unknown; pushRef: object }
  action(state: unknown, job: { type: string }): unknown
}

declare global {
  interface Window {
    probe: { queue: Queue; isFollowed: boolean; jobs: string[] }
  }
}

/** Opens a page, finds the router's queue above it, and records the type of each job from then on. */
async function openProbed(app: App): Promise<void> {
  await app.open('/a?n=1')
  await app.run(() => {
    const fields = Object.entries(document.getElementById('page') as object)
    let fiber: Fiber | null = fields.find(([key]) => key.startsWith('__reactFiber'))?.[1]
    while (fiber && !fiber.memoizedProps?.actionQueue) fiber = fiber.return
    const queue = fiber?.memoizedProps?.actionQueue as Queue
    const { action } = queue
    // The adapter's wrapper is the only one that has watchers to call.
    window.probe = { queue, isFollowed: `${action}`.includes('.onEnd('), jobs: [] }
    queue.action = (state, job) => {
      window.probe.jobs.push(job.type)
      return action(state, job)
    }
  })
}

test('the provider finds the router’s queue, and Next’s version', async ({ app }) => {
  await openProbed(app)
  expect(await app.run(() => window.probe.isFollowed)).toBe(true)
  expect(await app.run(() => Reflect.get(window, 'next').version)).toMatch(/^\d+\.\d+\./)
})

test('the router’s state has its URL, its tree and how to commit it', async ({ app, host }) => {
  await openProbed(app)
  await app.click('to-same')
  await app.expectSettled('/a?n=9')
  const { canonicalUrl, renderedSearch, tree, pushRef } = await app.run(() => {
    const { canonicalUrl, renderedSearch, tree, pushRef } = window.probe.queue.state
    return { canonicalUrl, renderedSearch, tree, pushRef }
  })
  expect([canonicalUrl, renderedSearch, Array.isArray(tree)]).toEqual([
    `${host.base}/a?n=9`,
    '?n=9',
    true,
  ])
  expect(pushRef).toEqual({
    pendingPush: false,
    mpaNavigation: false,
    preserveCustomHistoryState: false,
  })
})

test('a link is a navigate job, and Back and replaceState are restore jobs', async ({ app }) => {
  await openProbed(app)
  await app.click('to-same')
  await app.expectSettled('/a?n=9')
  await app.back()
  await app.expectSettled('/a?n=1')
  await app.run(() => history.replaceState(null, '', '?n=2'))
  await app.expectSettled('/a?n=2')
  await app.run((lab) => lab.router.act('nothing'))
  const jobs = await app.run(() => window.probe.jobs)
  expect(jobs).toEqual(['navigate', 'restore', 'restore', 'server-action'])
})

test('a call with the router’s own fields is no job', async ({ app }) => {
  await openProbed(app)
  await app.run(() => history.replaceState(history.state, '', '?n=2'))
  await app.expectShown({ n: 2 })
  expect(await app.run(() => [window.probe.jobs, Object.keys(history.state)])).toEqual([
    [],
    ['__NA', '__PRIVATE_NEXTJS_INTERNALS_TREE'],
  ])
})

test('a write lands after a script has moved the path unseen', async ({ app }) => {
  await app.open('/items/7?n=1')
  await app.run(() => history.replaceState(history.state, '', '8?n=1'))
  await app.idle()
  await app.inHandler((lab) => lab.track(lab.set.n(2)))
  await app.expectResults('committed')
  await app.expectSettled('/items/8?n=2')
})

test('a refresh after a shallow write is no mismatch, so the document stays', async ({
  app,
  backend,
}) => {
  await openProbed(app)
  await app.run((lab) => lab.set.text('a b'))
  const release = backend.hold('a:1')
  backend.calls.length = 0
  backend.version++
  await app.run((lab) => void lab.router.refresh())
  await backend.expectCall('a:1')
  await app.run((lab) => lab.set.m(5))
  release()
  await app.expectData('a:1 v1')
  await app.expectSettled('/a?n=1&text=a%20b&m=5')
  expect(await app.run(() => window.probe.jobs)).toEqual(['restore', 'refresh', 'restore'])
  expect(backend.calls).toEqual(['a:1'])
})

test('nor is the page behind a modal, through a refresh and an action', async ({
  app,
  backend,
}) => {
  await openProbed(app)
  await app.run((lab) => lab.set.m(5))
  await app.inHandler((lab) => void lab.router.push('/photo?n=1&m=5'))
  await app.expectShown({ page: 'a', 'modal-data': 'modal:1' })
  backend.version++
  await app.run((lab) => void lab.router.refresh())
  await app.expectData('a:1 v1')
  await app.run((lab) => lab.router.act('revalidate'))
  await app.expectData('a:1 v2')
  await app.expectUrl('/photo?n=1&m=5')
  expect(await app.run(() => window.probe.jobs)).not.toContain('server-patch')
})
