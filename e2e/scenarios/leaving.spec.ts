import { expect, test } from '../harness/test'

test('4. Back cancels a debounced write', { tag: '@every-engine' }, async ({ app }) => {
  await app.open('/a?n=1')
  await app.inHandler((lab) => lab.set.n(3, { history: 'push' }))
  await app.expectSettled('/a?n=3')
  await app.inHandler((lab) => lab.track(lab.set.text('typed', { debounce: lab.long })))
  await app.expectShown({ text: 'typed' })
  await app.back()
  await app.expectResults('cancelled')
  await app.endDebounces()
  await app.expectSettled('/a?n=1')
  await app.expectShown({ text: '' })
})

test('4. a write neither aborts a slow link nor follows it', async ({ app, backend, needs }) => {
  needs('router')
  await app.open('/a?n=1')
  const release = backend.hold('b:2')
  await app.run((lab) => lab.track(lab.set.text('typed', { debounce: lab.long })))
  await app.click('to-b')
  await backend.expectCall('b:2')
  await app.endDebounces()
  await app.idle()
  release()
  await app.expectShown({ page: 'b', text: '' })
  await app.expectSettled('/b?n=2')
  await expect.poll(() => app.run((lab) => lab.results)).toHaveLength(1)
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
    await backend.expectCall('b:2')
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
