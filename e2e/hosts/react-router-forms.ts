// What only React Router's data routers have. Both of their hosts run these.
import { expect, test } from '../harness/test'
import { dataAfter, KINDS, tickFilter } from '../harness/writes'

export function testForms(): void {
  for (const kind of KINDS) {
    test(`a ${kind.name} write during a <Form>’s action lands`, async ({ app, backend }) => {
      await app.open('/a?n=1')
      const entries = await app.countEntries()
      const release = backend.hold('act:revalidate')
      await app.click('form-revalidate')
      await backend.expectCall('act:revalidate')
      await tickFilter(app, kind)
      await app.endDebounces()
      release()
      await app.expectData(...dataAfter(kind, 'a:1 v1'))
      await app.expectSettled('/a?n=1&f=4')
      await app.expectResults('committed')
      expect(await app.history('a', 'f')).toEqual(['0', '4'])
      expect(await app.countEntries()).toBe(entries)
    })

    test(`a <Form> does not undo a ${kind.name} write`, async ({ app, backend }) => {
      await app.open('/a?n=1')
      const entries = await app.countEntries()
      const release = backend.hold('a:1/4')
      await tickFilter(app, kind)
      await app.idle()
      await app.click('form-revalidate')
      await backend.expectCall('act:revalidate')
      await app.endDebounces()
      release()
      await app.expectData(...dataAfter(kind, 'a:1 v1'))
      await app.expectSettled('/a?n=1&f=4')
      await app.expectResults('committed')
      expect(await app.countEntries()).toBe(entries)
    })

    test(`a <Form>’s redirect arrives without a ${kind.name} write`, async ({ app, backend }) => {
      await app.open('/a?n=1')
      const release = backend.hold('act:redirect')
      await app.click('form-redirect')
      await backend.expectCall('act:redirect')
      await tickFilter(app, kind)
      await app.endDebounces()
      release()
      await app.expectData('b:2')
      await app.expectSettled('/b?n=2')
    })
  }

  test('a <Form> that has not rendered a write yet does not undo it', async ({ app }) => {
    await app.open('/a?n=1')
    await app.run(async (lab) => {
      await lab.set.f(4)
      document.getElementById('form-revalidate')?.click()
    })
    await app.expectData('a:1/4 v1')
    await app.expectSettled('/a?n=1&f=4')
  })

  for (const order of [
    ['a:1/4', 'b:2'],
    ['b:2', 'a:1/4'],
  ]) {
    test(`a fetcher’s redirect beats a loading write, ${order[0]} answering first`, async ({
      app,
      backend,
    }) => {
      await app.open('/a?n=1')
      const entries = await app.countEntries()
      const releases = order.map((call) => backend.hold(call))
      await app.inHandler((lab) => lab.track(lab.set.f(4, { shallow: false })))
      await backend.expectCall('a:1/4')
      await app.inHandler((lab) => void lab.router.act('redirect'))
      await backend.expectCall('b:2')
      for (const release of releases) {
        release()
        await app.idle()
      }
      await expect.poll(() => backend.open).toBe(0)
      await app.expectData('b:2')
      await app.expectSettled('/b?n=2')
      expect(await app.countEntries()).toBe(entries + 1)
    })
  }
}
