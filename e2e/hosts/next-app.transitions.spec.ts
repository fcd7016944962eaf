import { expect, test } from '../harness/test'
import { dataAfter, KINDS } from '../harness/writes'

// React commits no navigation until an async action has ended, so the write must not wait for one.
test.describe('one transition can navigate, then await', { tag: '@production' }, () => {
  for (const kind of KINDS.filter(({ options }) => !options.debounce)) {
    test(`a ${kind.name} write, which goes on top`, async ({ app }) => {
      await app.open('/a?n=1')
      const entries = await app.countEntries()
      await app.inHandler((lab, options) => {
        lab.startTransition(async () => {
          lab.router.push('/a?n=9')
          lab.results.push((await lab.set.f(4, options)).status)
        })
      }, kind.options)
      await app.expectResults('committed')
      await app.expectData(...dataAfter(kind, 'a:9'))
      await app.expectSettled('/a?n=9&f=4')
      expect(await app.countEntries()).toBe(entries + 1)
      await app.back()
      await app.expectData('a:1')
      await app.expectSettled('/a?n=1')
    })

    test(`a ${kind.name} write, which does not follow to another page`, async ({ app }) => {
      await app.open('/a?n=1')
      await app.inHandler((lab, options) => {
        lab.startTransition(async () => {
          lab.router.push('/b?n=2')
          lab.results.push((await lab.set.f(4, options)).status)
        })
      }, kind.options)
      await app.expectResults('cancelled')
      await app.expectShown({ page: 'b' })
      await app.expectSettled('/b?n=2')
    })
  }
})
