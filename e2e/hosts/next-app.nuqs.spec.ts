import { outputsInHtml } from '../harness/html'
import { expect, test } from '../harness/test'
import { dataAfter, KINDS, tickFilter } from '../harness/writes'

test.describe('nuqs’s hooks beside ours', { tag: '@production' }, () => {
  test('both render the link on the server, and follow Back', async ({ app, host, request }) => {
    expect(await outputsInHtml(request, host, '/nuqs?n=1')).toMatchObject({ n: '1', 'nuqs-n': '1' })
    await app.open('/nuqs?n=1')
    await app.inHandler((lab) => lab.setByNuqs?.({ n: 2 }, { history: 'push' }))
    await app.expectSettled('/nuqs?n=2')
    await app.back()
    await app.expectSettled('/nuqs?n=1')
    expect(await app.history('nuqs', 'nuqs-n')).toEqual(['1', '2', '1'])
  })

  test('nuqs’s transition is pending until the data is shown', async ({ app, backend }) => {
    await app.open('/nuqs?n=1')
    const release = backend.hold('nuqs:2')
    await app.inHandler((lab) => void lab.loadByNuqs?.({ n: 2 }))
    await backend.expectCall('nuqs:2')
    await app.idle()
    await app.expectShown({ n: 2, 'nuqs-pending': 1 })
    release()
    await app.expectData('nuqs:2')
    await app.expectShown({ 'nuqs-pending': 0 })
    expect(await app.history('nuqs', 'nuqs-pending')).toEqual(['0', '1', '0'])
  })

  test('nuqs’s transition and a push in its handler do not wait for each other', async ({
    app,
  }) => {
    await app.open('/nuqs?n=1')
    await app.inHandler((lab) => {
      lab.router.push('/nuqs?n=9')
      lab.loadByNuqs?.({ f: 4 })
    })
    await app.expectData('nuqs:9/4')
    await app.expectSettled('/nuqs?n=9&f=4')
    await app.expectShown({ 'nuqs-pending': 0 })
    await app.inHandler((lab) => {
      lab.loadByNuqs?.({ f: 5 })
      lab.router.push('/b?n=2')
    })
    await app.expectSettled('/b?n=2')
  })

  for (const kind of KINDS) {
    const { name, options } = kind

    test(`nuqs sees our ${name} write at once, and writes beside it`, async ({ app, backend }) => {
      await app.open('/nuqs?n=1')
      const release = backend.hold(/\/4/)
      await tickFilter(app, kind)
      await app.expectShown({ 'nuqs-f': 4 })
      await app.inHandler((lab) => void lab.setByNuqs?.({ n: 2 }, { shallow: false }))
      await app.expectShown({ n: 2, f: 4 })
      await app.endDebounces()
      release()
      await app.expectData(...dataAfter(kind, 'nuqs:2'))
      await app.expectSettled('/nuqs?n=2&f=4')
      expect(await app.history('nuqs', 'nuqs-f')).toEqual(['0', '4'])
      expect(await app.history('nuqs', 'nuqs-n')).toEqual(['1', '2'])
    })

    test(`we see nuqs’s ${name} write at once, and write beside it`, async ({ app, backend }) => {
      await app.open('/nuqs?n=1')
      const release = backend.hold(/\/4/)
      await app.inHandler((lab, options) => void lab.setByNuqs?.({ f: 4 }, options), options)
      await app.expectShown({ f: 4 })
      await app.inHandler((lab) => void lab.set.n(2, { shallow: false }))
      await app.expectShown({ 'nuqs-n': 2, 'nuqs-f': 4 })
      await app.endDebounces()
      release()
      await app.expectData(...dataAfter(kind, 'nuqs:2'))
      await app.expectSettled('/nuqs?n=2&f=4')
      expect(await app.history('nuqs', 'f')).toEqual(['0', '4'])
      expect(await app.history('nuqs', 'nuqs-f')).toEqual(['0', '4'])
    })

    test(`our later write to a key wins over nuqs’s ${name} one`, async ({ app }) => {
      await app.open('/nuqs?n=1')
      await app.inHandler((lab, options) => {
        lab.setByNuqs?.({ f: 4 }, options)
        lab.set.f((f) => f + 1)
      }, options)
      await app.expectShown({ f: 5, 'nuqs-f': 5 })
      await app.endDebounces()
      await app.expectSettled('/nuqs?n=1&f=5')
      await app.expectShown({ 'nuqs-f': 5 })
    })

    test(`nuqs’s ${name} write outlasts an action`, async ({ app, backend }) => {
      await app.open('/nuqs?n=1')
      const release = backend.hold('act:cookie')
      await app.inHandler((lab) => void lab.router.act('cookie'))
      await backend.expectCall('act:cookie')
      await app.inHandler((lab, options) => void lab.setByNuqs?.({ f: 4 }, options), options)
      await app.endDebounces()
      release()
      await app.expectData(...dataAfter(kind, 'nuqs:1 v1'))
      await app.expectSettled('/nuqs?n=1&f=4')
      expect(await app.history('nuqs', 'nuqs-f')).toEqual(['0', '4'])
    })
  }
})
