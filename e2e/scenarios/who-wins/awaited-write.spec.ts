import { expect, test } from '../../harness/test'
import { KINDS } from '../../harness/writes'

test.describe('after an awaited write, the router has the new URL', { tag: '@production' }, () => {
  for (const { name, options } of KINDS) {
    test(`a refresh loads what a ${name} write wrote`, async ({ app, backend, needs }) => {
      needs('refresh')
      await app.open('/a?n=1')
      backend.version++
      backend.calls.length = 0
      await app.inHandler(async (lab, options) => {
        await lab.set.f(4, options)
        lab.router.refresh()
      }, options)
      await app.endDebounces()
      await app.expectData('a:1/4 v1')
      await app.expectSettled('/a?n=1&f=4')
      expect(backend.calls).not.toContain('a:1')
    })

    test(`an action loads what a ${name} write wrote`, async ({ app, needs }) => {
      needs('actions')
      await app.open('/a?n=1')
      const entries = await app.countEntries()
      await app.inHandler(async (lab, options) => {
        await lab.set.f(4, options)
        lab.router.act('revalidate')
      }, options)
      await app.endDebounces()
      await app.expectData('a:1/4 v1')
      await app.expectSettled('/a?n=1&f=4')
      expect(await app.countEntries()).toBe(entries)
    })

    test(`a push carries a ${name} write by href, and leaves it behind too`, async ({ app }) => {
      await app.open('/a?n=1')
      await app.inHandler(async (lab, options) => {
        // As a handler has them: from the render before the write.
        const { href, router } = lab
        await lab.set.f(4, options)
        router.push(href({}, '/b'))
      }, options)
      await app.endDebounces()
      await app.expectShown({ page: 'b' })
      await app.expectData('b:1/4')
      await app.expectSettled('/b?n=1&f=4')
      await app.back()
      await app.expectSettled('/a?n=1&f=4')
    })
  }
})
