import { expect, test } from '../harness/test'

test('13. a shallow write makes no request and runs no loader', async ({ app, page, backend }) => {
  await app.open('/items/7?n=1')
  const calls = [...backend.calls]
  const requests: string[] = []
  page.on('request', (request) => {
    // `next dev` reads its list of pages on the first navigation of any kind.
    if (!request.url().endsWith('/_devPagesManifest.json')) requests.push(request.url())
  })
  await app.inHandler((lab) => lab.set.n(2))
  await app.expectSettled('/items/7?n=2')
  await app.inHandler((lab) => lab.set.n(3, { history: 'push' }))
  await app.expectSettled('/items/7?n=3')
  expect({ requests, calls: backend.calls }).toEqual({ requests: [], calls })
})

test('13. isPending lasts from the call until the data is on screen', async ({
  app,
  backend,
  needs,
}) => {
  needs('loaders')
  await app.open('/a?n=1')
  const release = backend.hold('a:2')
  await app.clearLogs()
  await app.inHandler((lab) => lab.track(lab.set.n(2, { shallow: false })))
  await backend.expectCall('a:2')
  await app.idle()
  await app.expectShown({ n: 2, pending: true, data: 'a:1' })
  release()
  await app.expectSettled('/a?n=2')
  await app.expectResults('committed')
  const commits = await app.run((lab) => lab.commits)
  const order = ['a n=2', 'a pending=true', 'a data=a:2', 'a pending=false']
  expect([...new Set(commits.filter((line) => order.includes(line)))]).toEqual(order)
  expect(await app.history('a', 'pending')).toEqual(['true', 'false'])
  expect(backend.calls.filter((call) => call === 'a:2')).toHaveLength(1)
})

for (const order of [
  [2, 3, 4],
  [4, 3, 2],
  [3, 4, 2],
]) {
  test(`6. responses that come in the order ${order} flash no old value`, async ({
    app,
    backend,
    needs,
  }) => {
    needs('loaders')
    await app.open('/a?n=1')
    await app.clearLogs()
    const releases = new Map(order.map((n) => [n, backend.hold(`a:${n}`)]))
    for (const n of [2, 3, 4]) {
      await app.run((lab, n) => lab.track(lab.set.n(n, { shallow: false })), n)
      await backend.expectCall(`a:${n}`)
    }
    let hasLatest = false
    for (const n of order) {
      releases.get(n)?.()
      hasLatest ||= n === 4
      await app.idle()
      await app.expectShown(hasLatest ? { data: 'a:4', pending: false } : { pending: true })
    }
    await app.expectSettled('/a?n=4')
    await app.expectResults('committed', 'committed', 'committed')
    expect(await app.history('a', 'n')).toEqual(['2', '3', '4'])
    expect(await app.history('a', 'pending')).toEqual(['true', 'false'])
    expect((await app.history('a', 'data')).filter((data) => data !== 'a:1')).toEqual(['a:4'])
  })
}

test('13. a shallow write does not lose the data of a slow one', async ({
  app,
  backend,
  needs,
}) => {
  needs('loaders')
  await app.open('/a?n=1')
  await app.clearLogs()
  const release = backend.hold('a:2')
  await app.inHandler((lab) => void lab.set.n(2, { shallow: false }))
  await backend.expectCall('a:2')
  await app.inHandler((lab) => void lab.set.m(5))
  await app.idle()
  release()
  await app.expectSettled('/a?n=2&m=5')
  await app.expectShown({ data: 'a:2' })
  expect(await app.history('a', 'm')).toEqual(['5'])
  expect(await app.history('a', 'pending')).toEqual(['true', 'false'])
})

test('4. a link overtakes slow writes, and each of them ends', async ({ app, backend, needs }) => {
  needs('loaders')
  await app.open('/a?n=1')
  backend.hold('a:3')
  const release = backend.hold('b:2')
  await app.inHandler((lab) => lab.track(lab.set.n(3, { shallow: false })))
  await backend.expectCall('a:3')
  await app.inHandler((lab) => lab.track(lab.set.m(4, { shallow: false, debounce: lab.long })))
  await app.click('to-b')
  await backend.expectCall('b:2')
  await app.endDebounces()
  await app.idle()
  release()
  await app.expectShown({ page: 'b', data: 'b:2' })
  await app.expectSettled('/b?n=2')
  await expect.poll(() => app.run((lab) => lab.results.length)).toBe(2)
})

test('8. Back during a slow write wins', async ({ app, backend, needs }) => {
  needs('loaders')
  await app.open('/a?n=1')
  await app.inHandler((lab) => lab.set.n(2, { history: 'push', shallow: false }))
  await app.expectSettled('/a?n=2')
  const release = backend.hold('a:3')
  await app.inHandler((lab) => lab.track(lab.set.n(3, { shallow: false })))
  await backend.expectCall('a:3')
  await app.back()
  await app.expectSettled('/a?n=1')
  release()
  await app.expectShown({ data: 'a:1' })
  await app.expectSettled('/a?n=1')
  expect(await app.run((lab) => lab.results)).toHaveLength(1)
})

test('8. Back loads the data of its entry, whatever wrote the entries', async ({ app, needs }) => {
  needs('loaders')
  await app.open('/a?n=1')
  await app.inHandler((lab) => lab.set.m(1))
  await app.expectSettled('/a?n=1&m=1')
  await app.inHandler((lab) => lab.set.n(2, { history: 'push', shallow: false }))
  await app.expectData('a:2')
  await app.inHandler((lab) => lab.set.m(2))
  await app.expectSettled('/a?n=2&m=2')
  await app.back()
  await app.expectSettled('/a?n=1&m=1')
  await app.expectData('a:1')
  await app.forward()
  await app.expectSettled('/a?n=2&m=2')
  await app.expectData('a:2')
})
