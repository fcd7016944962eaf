import { expect, test } from '../../harness/test'
import { dataAfter, KINDS } from '../../harness/writes'

test.describe('a write, then other code replaces the query', { tag: '@production' }, () => {
  for (const kind of KINDS) {
    const { options } = kind

    test(`a ${kind.name} write survives the router’s replace of other keys`, async ({ app }) => {
      await app.open('/a?n=1')
      const entries = await app.countEntries()
      await app.inHandler((lab, options) => {
        lab.track(lab.set.f(4, options))
        lab.router.replace('/a?n=5')
      }, options)
      await app.expectShown({ n: 5, f: 4 })
      await app.endDebounces()
      await app.expectData(...dataAfter(kind, 'a:5'))
      await app.expectSettled('/a?n=5&f=4')
      await app.expectResults('committed')
      expect(await app.history('a', 'f')).toEqual(['0', '4'])
      expect(await app.countEntries()).toBe(entries)
    })

    test(`a ${kind.name} write survives a third party’s replaceState`, async ({ app, needs }) => {
      needs('outside writes')
      await app.open('/a?n=1')
      await app.inHandler((lab, options) => {
        lab.track(lab.set.f(4, options))
        history.replaceState(null, '', `${location.href}&m=5`)
      }, options)
      await app.expectShown({ m: 5, f: 4 })
      await app.endDebounces()
      await app.expectData(...dataAfter(kind, 'a:1'))
      await app.expectSettled('/a?n=1&m=5&f=4')
      await app.expectResults('committed')
      expect(await app.history('a', 'f')).toEqual(['0', '4'])
    })

    test(`a ${kind.name} write yields to a replace of its own key`, async ({ app }) => {
      await app.open('/a?n=1')
      await app.inHandler((lab, options) => {
        lab.track(lab.set.f(4, options))
        lab.router.replace('/a?n=5&f=7')
      }, options)
      await app.expectShown({ n: 5, f: 7 })
      await app.endDebounces()
      await app.expectData('a:5/7')
      await app.expectSettled('/a?n=5&f=7')
      expect(await app.run((lab) => lab.results)).toHaveLength(1)
    })
  }
})
