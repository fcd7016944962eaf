import { describe, expect, test } from 'vitest'
import { loadVersion, until, VERSIONS } from '../../../test/react-router'
import { pause, WRITES } from '../../../test/writes'

/** As in framework mode, where no navigation ends in the call that starts it. */
const FRAMEWORK = {
  getContext: () => undefined,
  async dataStrategy({ matches }) {
    const due = matches.filter((match) => match.shouldLoad)
    const results = await Promise.all(due.map((match) => match.resolve()))
    return Object.fromEntries(due.map(({ route }, at) => [route.id, results[at]]))
  },
}

const SETUPS = VERSIONS.filter((version) => version !== '6.4').flatMap((version) => [
  [version, 'by itself', {}],
  ...(version === '6.30' ? [] : [[version, 'with a data strategy', FRAMEWORK]]),
])
const POST = { method: 'post' }
const WORK = [
  ['revalidate()', '?n=1', (app) => Object.assign(app, { offset: 100 }).router.revalidate()],
  ['a fetcher’s action', 'action', (app) => app.fetcher.submit({}, POST)],
  ['the load after a fetcher’s action', '?n=1', (app) => app.fetcher.submit({}, POST)],
  ['a form’s action', 'action', (app) => app.submit({}, POST)],
  ['the load after a form’s action', '?n=1', (app) => app.submit({}, POST)],
]
const REDIRECTS = [
  ['a fetcher’s action', 'action', (app) => app.fetcher.submit({}, POST)],
  ['a fetcher’s load', '?n=7', (app) => app.fetcher.load('/b?n=7')],
  ['a form’s action', 'action', (app) => app.submit({}, POST)],
  ['revalidate()', '?n=1', (app) => app.router.revalidate()],
]

describe.each(SETUPS)('a data router of version %s, %s', (version, _name, setup) => {
  const startApp = loadVersion(version)
  const start = () => startApp('/a?n=1', setup)
  const inAddress = (url) => until(() => expect(location.pathname + location.search).toBe(url))

  describe.each(WRITES)('a %s write', (_kind, options) => {
    async function expectBoth(app, write) {
      expect(await write).toMatchObject({ status: 'committed' })
      await app.shows({ url: '/a?n=1&text=x', data: 101, isPending: false })
    }

    test.each(WORK)('during %s: both take effect', async (_work, call, begin) => {
      const app = await start()
      const entries = history.length
      const release = app.hold(call)
      begin(app)
      await app.called(call)
      const write = app.set({ text: 'x' }, options)
      await pause()
      release()
      await expectBoth(app, write)
      expect(history.length).toBe(entries)
    })

    test.each(WORK.slice(0, 2))('just before %s: both take effect', async (_work, _call, begin) => {
      const app = await start()
      const write = app.set({ text: 'x' }, options)
      begin(app)
      await expectBoth(app, write)
    })

    test.each(REDIRECTS)('lets the redirect of %s arrive', async (_work, call, begin) => {
      const app = await start()
      app.redirects[call] = '/b?n=2'
      const release = app.hold(call)
      begin(app)
      await app.called(call)
      const write = app.set({ text: 'x' }, options)
      await pause()
      release()
      await write
      await app.shows({ url: '/b?n=2', state: { n: 2, text: '' } })
      await inAddress('/base/b?n=2')
    })

    test('lets a link arrive whose query is that of an earlier write', async () => {
      const app = await start()
      const release = app.hold()
      app.set({ n: 0 }, { shallow: false })
      await app.called('')
      app.navigate('/b')
      const write = app.set({ text: 'x' }, options)
      await pause()
      release()
      await write
      await app.shows({ url: '/b', state: { text: '' } })
    })

    test('goes on top of a Back that is loading', async () => {
      const app = await start()
      await app.set({ n: 2 }, { history: 'push', shallow: false })
      const release = app.hold('?n=1')
      history.back()
      await app.called('?n=1')
      const write = app.set({ text: 'x' }, options)
      await pause()
      release()
      expect(await write).toMatchObject({ status: 'committed' })
      await app.shows({ url: '/a?n=1&text=x', data: 1 })
    })
  })

  test.each(WORK.filter(([name]) => !name.startsWith('the load')))(
    'a write that is loading outlasts %s',
    async (_work, _call, begin) => {
      const app = await start()
      const release = app.hold('?n=2')
      const write = app.set({ n: 2 }, { shallow: false })
      await app.called('?n=2')
      app.holds.length = 0
      begin(app)
      expect(await write).toMatchObject({ status: 'committed' })
      release()
      await pause()
      await app.shows({ url: '/a?n=2', data: 102, isPending: false })
    },
  )

  test.each([
    ['?n=3', '?n=2'],
    ['?n=2', '?n=3'],
  ])('a fetcher’s redirect beats a loading write, when %s answers before %s', async (...calls) => {
    const app = await start()
    app.redirects.action = '/b?n=2'
    const releases = calls.map(app.hold)
    app.set({ n: 3 }, { shallow: false })
    await app.called('?n=3')
    app.fetcher.submit({}, POST)
    await app.called('?n=2')
    for (const release of releases) {
      release()
      await pause()
    }
    await app.shows({ url: '/b?n=2', data: 2, state: { n: 2 } })
    await inAddress('/base/b?n=2')
  })

  test.each([
    ['/a?n=9', 9],
    ['/a?n=1', 1],
  ])('a loader that redirects a write to %s has the last word', async (url, n) => {
    const app = await start()
    app.redirects['?n=99'] = url
    expect(await app.set({ n: 99 }, { shallow: false })).toMatchObject({ status: 'cancelled' })
    await app.shows({ url, state: { n }, isPending: false })
    expect(app.loads.filter((call) => call === '?n=99')).toHaveLength(1)
  })

  test('a link to the present URL beats a write that is loading', async () => {
    const app = await start()
    const release = app.hold('?n=2')
    const write = app.set({ n: 2 }, { shallow: false })
    await app.called('?n=2')
    app.navigate('/a?n=1', { replace: true })
    release()
    expect(await write).toMatchObject({ status: 'cancelled' })
    await app.shows({ url: '/a?n=1', state: { n: 1 }, isPending: false })
  })

  test('a link to a fragment is no echo of a write that has its query', async () => {
    const app = await start()
    const release = app.hold('?n=2')
    app.set({ n: 2 }, { shallow: false })
    await app.called('?n=2')
    const entries = history.length
    app.navigate('/a?n=2#end')
    release()
    await app.shows({ url: '/a?n=2#end', state: { n: 2 }, isPending: false })
    expect(history.length).toBe(entries + 1)
  })

  if (version === '6.30') return

  test('a poll that never rests holds up no write', async () => {
    const app = await start()
    app.hold('?n=7')
    app.fetcher.load('/b?n=7')
    await app.called('?n=7')
    const write = app.set({ text: 'x' })
    await pause()
    app.fetcher.load('/b?n=7')
    expect(await write).toMatchObject({ status: 'committed' })
  })

  test('a write under a mask changes the real query', async () => {
    const app = await start()
    app.navigate('/b?n=7', { mask: '/photo?id=1' })
    await app.shows({ url: '/b?n=7', state: { n: 7 } })
    const { href } = location
    expect(await app.set({ n: 8 })).toMatchObject({ status: 'committed' })
    await app.shows({ url: '/b?n=8', state: { n: 8 } })
    expect([location.href, location.search]).toEqual([href, '?id=1'])
  })
})
