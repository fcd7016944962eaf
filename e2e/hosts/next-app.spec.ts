import { addressOf } from '../harness/hosts'
import { expect, test } from '../harness/test'

test('a route handler reads the same definition', async ({ host, request }) => {
  const response = await request.get(addressOf(host, '/api?n=2&tags=x'))
  expect(await response.json()).toEqual({ n: 2, m: 0, text: '', tags: ['x'] })
})

test('a write does not discard a server action', async ({ app, backend }) => {
  await app.open('/action')
  const release = backend.hold('action:0')
  await app.click('check-out')
  await expect.poll(() => backend.calls).toContain('action:0')
  await app.inHandler((lab) => lab.set.n(3))
  await app.expectUrl('/action?n=3')
  await app.idle()
  release()
  await app.expectShown({ page: 'b' })
  await app.expectSettled('/b?n=2')
})

test('the server can redirect a write, even to where it came from', async ({ app }) => {
  await app.open('/action?n=1')
  for (const n of [101, 102]) {
    await app.run((lab, n) => lab.set.n(n, { shallow: false }), n)
    await app.expectSettled('/action?n=100')
    await app.expectShown({ data: 'action:100' })
  }
})

test('Back to an entry that was left before its data came loads it', async ({ app, backend }) => {
  await app.open('/a?n=1')
  const release = backend.hold('a:2')
  await app.inHandler((lab) => lab.set.n(2, { history: 'push', shallow: false }))
  await expect.poll(() => backend.calls).toContain('a:2')
  await app.inHandler((lab) => lab.set.n(3, { history: 'push', shallow: false }))
  await app.expectSettled('/a?n=3')
  release()
  await app.back()
  await app.expectSettled('/a?n=2')
  await app.expectShown({ data: 'a:2' })
})
