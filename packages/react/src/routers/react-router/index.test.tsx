import { startTransition } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { loadVersion, until, VERSIONS } from '../../../test/react-router'

const KINDS = ['Browser', 'Hash', 'Memory'].flatMap((kind) =>
  ['declarative', 'data'].map((style) => ({ kind, style })),
)

describe.each(VERSIONS)('React Router %s', (version) => {
  const startApp = loadVersion(version)

  describe.each(KINDS)('$style $kind router', ({ kind, style }) => {
    const start = (url, options) => startApp(url, { kind, style, ...options })

    test('a write reaches the router, and keeps the fragment and state', async () => {
      const app = await start('/a?n=1#top')
      const otherRenders = app.otherRenders
      expect(await app.set({ n: 2 }, { state: { mine: 1 } })).toMatchObject({ status: 'committed' })
      expect(await app.set({ n: 0 })).toMatchObject({ status: 'committed' })
      await app.shows({ url: '/a#top', routerState: { mine: 1 }, isPending: false })
      const { href, origin } = window.location
      expect(href.slice(origin.length)).toBe(
        { Browser: '/base/a#top', Hash: '/#/base/a#top', Memory: '/' }[kind],
      )
      expect(app.otherRenders).toBe(otherRenders)
    })

    test('navigate(-1) goes through our pushes, and cancels a debounced write', async () => {
      const app = await start()
      for (const n of [2, 3]) await app.set({ n }, { history: 'push' })
      await app.shows({ url: '/a?n=3' })
      const debounced = app.set({ text: 'typed' }, { debounce: 1e6 })
      app.navigate(-1)
      expect(await debounced).toMatchObject({ status: 'cancelled' })
      await app.shows({ url: '/a?n=2', state: { n: 2, text: '' } })
      app.navigate(-1)
      await app.shows({ url: '/a?n=1', state: { n: 1 } })
    })

    test('each page renders its own query, and a page that was left cannot write', async () => {
      const app = await start()
      const setOfA = app.set
      app.navigate('/b?n=2')
      await app.shows({ url: '/b?n=2' })
      await until(async () => expect(await setOfA({})).toMatchObject({ status: 'cancelled' }))
      expect(await setOfA({ n: 5 })).toMatchObject({ status: 'cancelled' })
      expect(new Set(app.renders)).toEqual(new Set(['a1', 'b2']))
    })

    test('a navigation wins over a write in its event, which Back finds if it can be kept', async () => {
      const app = await start()
      const write = app.set({ text: 'typed' })
      app.navigate('/b?n=2')
      await app.shows({ url: '/b?n=2', state: { n: 2, text: '' } })
      // Version 6.4 does not number its entries, so its data router cannot be told from a memory one.
      const isKept = kind !== 'Memory' && !(version === '6.4' && style === 'data')
      expect(await write).toMatchObject({ status: isKept ? 'committed' : 'cancelled' })
      app.navigate(-1)
      await app.shows({ url: isKept ? '/a?n=1&text=typed' : '/a?n=1' })
    })

    test('a write goes on top of a navigation to the same page in its event', async () => {
      const app = await start()
      app.navigate('/a?n=9')
      expect(await app.set({ text: 'typed' })).toMatchObject({ status: 'committed' })
      await app.shows({ url: '/a?n=9&text=typed', state: { n: 9, text: 'typed' } })
    })

    test('a write survives a replace of other keys', async () => {
      const app = await start()
      const write = app.set({ text: 'typed' })
      app.navigate('/a?n=9', { replace: true })
      expect(await write).toMatchObject({ status: 'committed' })
      await app.shows({ url: '/a?n=9&text=typed', state: { n: 9, text: 'typed' } })
    })

    test('a write keeps the slashes of a path', async () => {
      const app = await start('/files/https://x.test/y?n=1', { base: '' })
      expect(await app.set({ n: 2 })).toMatchObject({ status: 'committed' })
      await app.shows({ url: '/files/https://x.test/y?n=2' })
    })

    test('an async action can await its writes', async () => {
      const app = await start()
      const statuses = []
      startTransition(async () => {
        for (const n of [2, 3]) statuses.push((await app.set({ n }, { shallow: false })).status)
      })
      await app.shows({ url: '/a?n=3', state: { n: 3 }, isPending: false })
      await until(() => expect(statuses).toEqual(['committed', 'committed']))
    })

    if (style === 'declarative') return

    test('isPending covers overlapping loads, and no old value comes back', async () => {
      const app = await start()
      const release = app.hold()
      const writes = []
      for (const n of [2, 3]) {
        writes.push(app.set({ n }, { shallow: false }))
        await until(() => expect(app.loads).toContain(`?n=${n}`))
      }
      expect(app).toMatchObject({ isPending: true, data: 1, state: { n: 3 } })
      release()
      expect(await Promise.all(writes)).toMatchObject(writes.map(() => ({ status: 'committed' })))
      await app.shows({ isPending: false, data: 3 })
      expect(app.renders).toEqual(app.renders.toSorted())
    })

    test('a shallow write skips loaders where the router can', async () => {
      const app = await start()
      await app.set({ n: 2 })
      await app.shows({ url: '/a?n=2', data: version.startsWith('6') ? 2 : 1 })
    })

    test('a write waits for a slow navigation, which cancels it', async () => {
      const app = await start()
      const release = app.hold()
      app.navigate('/b?n=2')
      const write = app.set({ text: 'typed' })
      await app.shows({ state: { text: 'typed' }, loads: expect.arrayContaining(['?n=2']) })
      release()
      expect(await write).toMatchObject({ status: 'cancelled' })
      await app.shows({ url: '/b?n=2' })
    })

    // Blockers came in 6.7.
    if (version === '6.4') return

    test('a blocker cancels a write', async () => {
      const app = await start()
      app.isBlocking = true
      expect(await app.set({ n: 2 })).toMatchObject({ status: 'cancelled' })
      await app.shows({ url: '/a?n=1', state: { n: 1 }, isPending: false })
    })

    if (kind === 'Memory') return

    test.each(['/files/a//b/', '/'])('a write keeps %s whole under a basename', async (path) => {
      const app = await start(`${path}?n=1`)
      expect(await app.set({ n: 2 })).toMatchObject({ status: 'committed' })
      expect(window.location.href).toContain(`/base${path}?n=2`)
    })

    test('a state that cannot be cloned fails its write alone', async () => {
      const app = await start()
      expect(await app.set({ n: 2 }, { state: { run() {} } })).toMatchObject({ status: 'failed' })
      expect(await app.set({ n: 3 })).toMatchObject({ status: 'committed' })
    })

    /** Presses Back against a blocker. The browser takes its time to undo the move. */
    async function blockBack(app) {
      const address = window.location.href
      const go = vi.spyOn(window.history, 'go').mockImplementation(() => {})
      app.isBlocking = true
      window.history.back()
      await until(() => expect(go).toHaveBeenCalledWith(1))
      for (let turn = 0; turn < 30; turn++) await new Promise((resolve) => setTimeout(resolve, 5))
      go.mockRestore()
      const undone = new Promise((resolve) => addEventListener('popstate', resolve, { once: true }))
      window.history.go(1)
      await undone
      expect(window.location.href).toBe(address)
      app.isBlocking = false
    }

    test('a Back that is blocked never reaches the hooks', async () => {
      const app = await start()
      await app.set({ n: 2 }, { history: 'push' })
      await app.shows({ url: '/a?n=2' })
      await blockBack(app)
      expect(await app.set({ n: 3 })).toMatchObject({ status: 'committed' })
      expect(app.renders).toEqual(app.renders.toSorted())
    })

    test('writes go on after a blocked Back returns to a third party’s URL', async () => {
      const app = await start()
      await app.set({ n: 2 }, { history: 'push' })
      await app.shows({ url: '/a?n=2' })
      window.history.replaceState(window.history.state, '', location.href.replace('n=2', 'n=6'))
      await app.shows({ state: { n: 6 } })
      await blockBack(app)
      expect(await app.set({ text: 'typed' })).toMatchObject({ search: 'n=6&text=typed' })
      await app.shows({ url: '/a?n=6&text=typed' })
    })

    test('Back from a third party’s entry reaches the hooks', async () => {
      const app = await start()
      window.history.pushState(window.history.state, '', location.href.replace('n=1', 'n=6'))
      await app.shows({ state: { n: 6 } })
      window.history.back()
      await app.shows({ state: { n: 1 } })
    })
  })
})
