import type { App } from '../harness/app'
import { expect, test } from '../harness/test'

const DEPARTURES: Record<string, { to: string; leave(app: App): Promise<unknown> }> = {
  'a link': { to: '/b?n=2', leave: (app) => app.click('to-b') },
  'a link to the same page': { to: '/a?n=9', leave: (app) => app.click('to-same') },
  'a replace': {
    to: '/a?n=5',
    leave: (app) => app.run((lab) => void lab.router.replace('/a?n=5')),
  },
  Back: { to: '/a?n=1', leave: (app) => app.back() },
}

for (const [name, { to, leave }] of Object.entries(DEPARTURES)) {
  const tag = name === 'Back' ? '@every-engine' : []
  test(`4. ${name} cancels a debounced write`, { tag }, async ({ app }) => {
    await app.open('/a?n=1')
    await app.inHandler((lab) => lab.set.n(3, { history: 'push' }))
    await app.expectSettled('/a?n=3')
    await app.inHandler((lab) => lab.track(lab.set.text('typed', { debounce: lab.long })))
    await app.expectShown({ text: 'typed' })
    await leave(app)
    await app.expectResults('cancelled')
    await app.run((lab) => lab.endDebounces())
    await app.expectSettled(to)
    await app.expectShown({ text: '' })
  })
}

for (const start of ['link', 'router']) {
  for (const shallow of [true, false]) {
    test(`4. a write (shallow: ${shallow}) does not abort a slow ${start} navigation`, async ({
      app,
      backend,
      needs,
    }) => {
      needs('router')
      await app.open('/a?n=1')
      const release = backend.hold('b:2')
      await app.run(
        (lab, shallow) => lab.track(lab.set.text('typed', { debounce: lab.long, shallow })),
        shallow,
      )
      if (start === 'link') await app.click('to-b')
      else await app.inHandler((lab) => void lab.router.push('/b?n=2'))
      await expect.poll(() => backend.calls).toContain('b:2')
      await app.run((lab) => lab.endDebounces())
      await app.idle()
      release()
      await app.expectShown({ page: 'b', text: '' })
      await app.expectSettled('/b?n=2')
      // Next's App Router does not say that it is navigating, so there the write lands on A's entry.
      await app.expectResults(app.host.name === 'next-app' ? 'committed' : 'cancelled')
    })
  }
}

test('4. a write does not abort a navigation from the same handler', async ({ app }) => {
  await app.open('/a?n=1')
  await app.inHandler((lab) => {
    lab.set.text('typed')
    lab.router.push('/b?n=2')
  })
  await app.expectShown({ page: 'b', text: '' })
  await app.expectSettled('/b?n=2')
})

test('7. each page renders only its own query', async ({ app, backend, host }) => {
  await app.open('/a?n=1&boot=cleanup')
  const release = backend.hold('b:2')
  await app.run((lab) => {
    lab.handler = (
      (setOfA) => () =>
        lab.track(setOfA(4))
    )(lab.set.m)
  })
  await app.click('to-b')
  if (!host.lacks.router) {
    await expect.poll(() => backend.calls).toContain('b:2')
    await app.idle()
    await app.expectShown({ page: 'a', n: 1 })
  }
  release()
  await app.expectShown({ page: 'b' })
  await app.expectResults('cancelled')
  await app.click('run')
  await app.expectResults('cancelled', 'cancelled')
  await app.expectSettled('/b?n=2')
  await app.back()
  await app.expectShown({ page: 'a', n: 1 })
  const renders = await app.run((lab) => lab.renders.filter((line) => line.includes(' n=')))
  expect(new Set(renders)).toEqual(new Set(['a n=1', 'b n=2']))
})

test('16. Back through the router follows our pushes', async ({ app }) => {
  await app.open('/a?n=1')
  for (const n of [2, 3]) {
    await app.run((lab, n) => lab.set.n(n, { history: 'push' }), n)
    await app.expectSettled(`/a?n=${n}`)
  }
  await app.inHandler((lab) => lab.router.back())
  await app.expectSettled('/a?n=2')
  await app.inHandler((lab) => {
    lab.set.n(4, { history: 'push' })
    lab.store.back()
  })
  await expect.poll(() => app.history('a', 'n')).toEqual(['1', '2', '3', '2', '4', '2'])
  await app.expectSettled('/a?n=2')
  await app.forward()
  await app.expectSettled('/a?n=4')
})

test('16. a blocker stops Back after our pushes, and lets it go on', async ({ app, needs }) => {
  needs('blockers')
  await app.open('/a?n=1')
  for (const n of [2, 3]) await app.run((lab, n) => lab.set.n(n, { history: 'push' }), n)
  await app.expectSettled('/a?n=3')
  await app.run((lab) => void Object.assign(lab, { isBlocking: true }).router.back())
  await app.expectShown({ proceed: 'Proceed' })
  await app.expectSettled('/a?n=3')
  await app.click('proceed')
  await app.expectSettled('/a?n=2')
  expect(await app.history('a', 'n')).toEqual(['1', '2', '3', '2'])
})

test('16. a blocker cancels a write, also in an async action', async ({ app, needs }) => {
  needs('blockers')
  await app.open('/a?n=1')
  await app.run((lab) => lab.track(Object.assign(lab, { isBlocking: true }).set.n(2)))
  await app.expectResults('cancelled')
  await app.expectSettled('/a?n=1')
  await app.inHandler((lab) =>
    lab.startTransition(async () => void lab.results.push((await lab.set.n(3)).status)),
  )
  await app.expectResults('cancelled', 'cancelled')
  await app.expectSettled('/a?n=1')
  await app.run((lab) => void Object.assign(lab, { isBlocking: false }))
  await app.click('proceed')
  await app.expectSettled('/a?n=3')
})
