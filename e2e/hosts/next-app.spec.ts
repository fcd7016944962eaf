import { addressOf } from '../harness/hosts'
import { outputsInHtml } from '../harness/html'
import { expect, test } from '../harness/test'
import { dataAfter, KINDS, tickFilter } from '../harness/writes'

test('a route handler reads the same definition', async ({ host, request }) => {
  const response = await request.get(addressOf(host, '/api?n=2&tags=x'))
  expect(await response.json()).toEqual({ n: 2, f: 0, m: 0, text: '', tags: ['x'] })
})

test('the server can redirect a write, even to where it came from', async ({ app }) => {
  await app.open('/capped?n=1')
  for (const n of [101, 102]) {
    await app.run((lab, n) => lab.set.n(n, { shallow: false }), n)
    await app.expectSettled('/capped?n=100')
    await app.expectShown({ data: 'capped:100' })
  }
})

test('Back to an entry that was left before its data came loads it', async ({ app, backend }) => {
  await app.open('/a?n=1')
  const release = backend.hold('a:2')
  await app.inHandler((lab) => lab.set.n(2, { history: 'push', shallow: false }))
  await backend.expectCall('a:2')
  await app.inHandler((lab) => lab.set.n(3, { history: 'push', shallow: false }))
  await app.expectSettled('/a?n=3')
  release()
  await app.back()
  await app.expectSettled('/a?n=2')
  await app.expectShown({ data: 'a:2' })
})

test('so does one whose URL another entry has loaded since', async ({ app, backend }) => {
  await app.open('/a?n=1')
  const release = backend.hold('a:2')
  await app.inHandler((lab) => lab.set.n(2, { history: 'push', shallow: false }))
  await backend.expectCall('a:2')
  await app.inHandler((lab) => lab.set.m(1, { history: 'push' }))
  await app.expectUrl('/a?n=2&m=1')
  await app.inHandler((lab) => lab.set.m(0, { shallow: false }))
  release()
  await app.expectSettled('/a?n=2')
  await app.expectShown({ data: 'a:2' })
  await app.back()
  await app.idle()
  await app.expectSettled('/a?n=2')
  await app.expectShown({ data: 'a:2' })
})

test('a plain link to a fragment outlasts the load of an earlier write', async ({
  app,
  backend,
}) => {
  await app.open('/a?n=1')
  const release = backend.hold('a:2')
  await app.inHandler((lab) => lab.set.n(2, { shallow: false }))
  await backend.expectCall('a:2')
  await app.click('to-anchor')
  release()
  await app.expectShown({ data: 'a:2' })
  await app.expectSettled('/a?n=2#anchor')
})

test('after a shallow write, a link to the URL of the data adds an entry', async ({ app }) => {
  await app.open('/a?n=9')
  await app.run((lab) => lab.set.m(1))
  await app.click('to-same')
  await app.expectSettled('/a?n=9')
  await app.back()
  await app.expectSettled('/a?n=9&m=1')
})

for (const url of ['/fr/lab', '/fr/lab?n=1', '/de/lab', '/de/lab?n=1']) {
  const lang = url.slice(1, 3)
  test(`a hook on a key that a proxy adds to ${url} hydrates`, async ({ app, host, request }) => {
    const html = await outputsInHtml(request, host, url)
    expect(html['server-lang']).toBe(lang)
    await app.open(url)
    await app.expectSettled(url)
    await app.expectShown({ 'server-lang': lang })
    expect((await app.history('lab', 'lang'))[0]).toBe(html.lang)
  })
}

test.describe('with each kind of write', { tag: '@production' }, () => {
  for (const kind of KINDS) {
    test(`a ${kind.name} write keeps a proxy’s key out of the address`, async ({ app }) => {
      await app.open('/fr/lab?n=1')
      await tickFilter(app, kind)
      await app.endDebounces()
      await app.expectData(...dataAfter(kind, 'lab:1'))
      await app.expectSettled('/fr/lab?n=1&f=4')
      await app.expectShown({ 'server-lang': 'fr' })
    })

    test(`a ${kind.name} write during a form’s action`, async ({ app, backend }) => {
      await app.open('/a?n=1')
      const entries = await app.countEntries()
      const release = backend.hold('act:revalidate')
      await app.click('save')
      await backend.expectCall('act:revalidate')
      await tickFilter(app, kind)
      await app.endDebounces()
      await app.idle()
      release()
      await app.expectData(...dataAfter(kind, 'a:1 v1'))
      await app.expectSettled('/a?n=1&f=4')
      expect(await app.history('a', 'f')).toEqual(['0', '4'])
      expect(await app.countEntries()).toBe(entries)
    })

    test(`one transition can await an action, then a ${kind.name} write`, async ({ app }) => {
      await app.open('/a?n=1')
      await app.inHandler((lab, options) => {
        lab.startTransition(async () => {
          await lab.router.act('cookie')
          lab.results.push((await lab.set.f(4, options)).status)
        })
      }, kind.options)
      await app.expectShown({ f: 4 })
      await app.endDebounces()
      await app.expectResults('committed')
      await app.expectData(...dataAfter(kind, 'a:1 v1'))
      await app.expectSettled('/a?n=1&f=4')
    })

    test(`a ${kind.name} write in an intercepted modal leaves it open`, async ({ app }) => {
      await app.open('/a?n=1')
      await app.inHandler((lab) => void lab.router.push('/photo?n=2'))
      await app.expectShown({ page: 'a', 'modal-data': 'modal:2' })
      await app.inHandler((lab, options) => lab.setInModal?.(4, options), kind.options)
      await app.endDebounces()
      await app.expectUrl('/photo?n=2&f=4')
      const data = kind.options.shallow ? 'modal:2' : 'modal:2/4'
      await app.expectShown({ page: 'a', 'modal-f': 4, 'modal-data': data, pending: false })
      await app.back()
      await app.expectSettled('/a?n=1')
      await app.expectShown({ page: 'a', 'modal-f': undefined })
    })
  }
})
