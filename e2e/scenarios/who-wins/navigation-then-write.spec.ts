import type { App } from '../../harness/app'
import type { Feature } from '../../harness/hosts'
import { expect, test } from '../../harness/test'
import { dataAfter, KINDS, tickFilter } from '../../harness/writes'

interface Departure {
  name: string
  needs: Feature
  /** The call that it waits for. */
  call: string
  start(app: App): Promise<void>
}

const DEPARTURES: Departure[] = [
  { name: 'a link', needs: 'router', call: 'b:2', start: (app) => app.click('to-b') },
  {
    name: 'a push',
    needs: 'router',
    call: 'b:2',
    start: (app) => app.inHandler((lab) => void lab.router.push('/b?n=2')),
  },
  {
    name: 'a loader’s redirect',
    needs: 'loaders',
    call: 'moved:0',
    start: (app) => app.inHandler((lab) => void lab.router.push('/moved')),
  },
  {
    name: 'an action’s redirect',
    needs: 'actions',
    call: 'act:redirect',
    start: (app) => app.inHandler((lab) => void lab.router.act('redirect')),
  },
]

test.describe('a navigation to the same path, then a write', { tag: '@production' }, () => {
  for (const kind of KINDS) {
    for (const due of kind.options.debounce ? ['before', 'after'] : ['before']) {
      test(`a ${kind.name} write, due ${due} a link lands, goes on top`, async ({
        app,
        backend,
        needs,
      }) => {
        needs('loaders')
        await app.open('/a?n=1')
        const entries = await app.countEntries()
        const release = backend.hold(/^a:9/)
        await app.click('to-same')
        await backend.expectCall('a:9')
        await tickFilter(app, kind)
        if (due === 'before') await app.endDebounces()
        await app.idle()
        release()
        await app.expectShown({ n: 9, f: 4 })
        await app.endDebounces()
        await app.expectData(...dataAfter(kind, 'a:9'))
        await app.expectSettled('/a?n=9&f=4')
        await app.expectResults('committed')
        expect(await app.history('a', 'f')).toEqual(['0', '4'])
        expect(await app.countEntries()).toBe(entries + 1)
      })
    }

    test(`a ${kind.name} write goes on top of a push in its handler`, async ({ app }) => {
      await app.open('/a?n=1')
      const entries = await app.countEntries()
      await app.inHandler((lab, options) => {
        lab.router.push('/a?n=9')
        lab.track(lab.set.f(4, options))
      }, kind.options)
      await app.expectShown({ n: 9, f: 4 })
      await app.endDebounces()
      await app.expectData(...dataAfter(kind, 'a:9'))
      await app.expectSettled('/a?n=9&f=4')
      await app.expectResults('committed')
      expect(await app.history('a', 'f')).toEqual(['0', '4'])
      expect(await app.countEntries()).toBe(entries + 1)
    })
  }

  test('text typed while a link loads keeps every letter', async ({
    app,
    backend,
    page,
    needs,
  }) => {
    needs('loaders')
    await app.open('/a?n=1')
    const release = backend.hold('a:9')
    await app.click('to-same')
    await backend.expectCall('a:9')
    await page.locator('#instant').pressSequentially('oak')
    release()
    await page.keyboard.type('en')
    await app.expectData('a:9')
    await page.keyboard.type('s')
    await app.expectSettled('/a?n=9&text=oakens')
    expect(await app.history('a', 'text')).toEqual([
      '',
      'o',
      'oa',
      'oak',
      'oake',
      'oaken',
      'oakens',
    ])
  })
})

test.describe('a navigation to another path, then a write', { tag: '@production' }, () => {
  for (const kind of KINDS) {
    for (const { name, needs: feature, call, start } of DEPARTURES) {
      test(`${name} arrives, without a ${kind.name} write`, async ({ app, backend, needs }) => {
        needs(feature)
        await app.open('/a?n=1')
        const entries = await app.countEntries()
        const release = backend.hold(call)
        await start(app)
        await backend.expectCall(call)
        await app.inHandler((lab, options) => lab.track(lab.set.f(4, options)), kind.options)
        await app.endDebounces()
        await app.idle()
        release()
        await app.expectShown({ page: 'b' })
        await app.expectData('b:2')
        await app.expectSettled('/b?n=2')
        await expect.poll(() => app.run((lab) => lab.results)).toHaveLength(1)
        expect(await app.history('b', 'f')).toEqual(['0'])
        expect(await app.countEntries()).toBe(entries + 1)
      })
    }

    test(`a push arrives after a slow write and a ${kind.name} one`, async ({
      app,
      backend,
      needs,
    }) => {
      needs('loaders')
      await app.open('/a?n=1')
      const answerWrites = backend.hold(/^a:3/)
      const answerPush = backend.hold('b:2')
      await app.inHandler((lab) => lab.track(lab.set.n(3, { shallow: false })))
      await backend.expectCall('a:3')
      await tickFilter(app, kind)
      await app.inHandler((lab) => void lab.router.push('/b?n=2'))
      await backend.expectCall('b:2')
      await app.endDebounces()
      answerWrites()
      await app.idle()
      answerPush()
      await app.expectData('b:2')
      await app.expectSettled('/b?n=2')
      await expect.poll(() => app.run((lab) => lab.results)).toHaveLength(2)
    })
  }
})
