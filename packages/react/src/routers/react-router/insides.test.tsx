// When one of these fails, React Router has changed something that `insides.ts` relies on.
import { render } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { loadVersion, VERSIONS } from '../../../test/react-router'

describe.each(VERSIONS)('React Router %s', (version) => {
  const start = loadVersion(version)
  const load = () => import('./insides')

  async function insidesUnder(wrap) {
    const { useInsides, assertSupported } = await load()
    const found = {}
    const Probe = () => void Object.assign(found, useInsides())
    assertSupported()
    render(wrap(<Probe />))
    return found
  }

  test('its contexts hold the data router, or a history with a location', async () => {
    const { Router } = await start()
    const { isInMemory } = await load()
    let router
    const data = await insidesUnder((element) => {
      router = Router.createMemoryRouter([{ path: '/', element }])
      return <Router.RouterProvider router={router} />
    })
    expect(data.router).toBe(router)
    for (const [Declarative, inMemory] of [
      [Router.BrowserRouter, false],
      [Router.MemoryRouter, true],
    ]) {
      const found = await insidesUnder((probe) => <Declarative>{probe}</Declarative>)
      expect(found).toMatchObject({ router: undefined, basename: '/' })
      expect(found.navigator.location).toHaveProperty('search')
      expect(isInMemory(found.navigator)).toBe(inMemory)
    }
  })

  // These marks came later in version 6.
  if (version === '6.4') return

  test('marks a redirect', async () => {
    const app = await start()
    const { isRedirect } = await load()
    expect(isRedirect(app.router.state.location)).toBe(false)
    app.redirects['?n=2'] = '/b'
    app.navigate('/a?n=2')
    await app.shows({ url: '/b' })
    expect(isRedirect(app.router.state.location)).toBe(true)
  })

  test('keeps a number, a key and the app’s state in the window’s entry', async () => {
    const app = await start()
    const { isInWindow, windowStateWith } = await load()
    const first = app.router.state.location
    expect(isInWindow(first)).toBe(true)
    await app.router.navigate('/b', { state: 'mine' })
    expect([isInWindow(first), isInWindow(app.router.state.location)]).toEqual([false, true])
    expect(windowStateWith('mine')).toEqual(history.state)
  })

  test('drops the tabs that shield a path’s slashes', async () => {
    const { router } = await start()
    await router.navigate((await load()).shieldSlashes('/x///y'))
    expect(location.pathname).toBe('/base/x///y')
  })

  if (version === '6.30') return

  test('can skip loaders, and says that an entry is masked', async () => {
    const app = await start()
    const { SKIP_LOADERS, isWindowMasked } = await load()
    expect(isWindowMasked()).toBe(false)
    await app.router.navigate('/a?n=2', { ...SKIP_LOADERS, mask: '/photo' })
    expect([app.loads, isWindowMasked()]).toEqual([[], true])
  })
})
