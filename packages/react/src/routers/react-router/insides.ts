// All that we know of React Router beyond its documented API. `insides.test.tsx` holds each tested
// version to these points.
import { useContext } from 'react'
// Not by name: a name that an old version lacks would fail before `assertSupported` can say why.
import * as ReactRouter from 'react-router'

type Location = ReactRouter.Location

/** The router behind a `RouterProvider`. It knows of a move at once, and its hooks only later. */
export type DataRouter = Pick<ReactRouter.DataRouter, 'state' | 'subscribe'>

/** The history behind a declarative router. Only one that the app made itself may lack `location`. */
export type Navigator = ReactRouter.Navigator & { readonly location?: Location }

/** Throws unless the router has what data routers brought. */
export function assertSupported(): void {
  if (!ReactRouter.UNSAFE_DataRouterContext) {
    throw new Error('[querent] This entry needs React Router 6.4 or later.')
  }
}

/** The objects behind the hooks. A declarative router has no `router`. */
export function useInsides(): { router?: DataRouter; navigator: Navigator; basename: string } {
  const router = useContext(ReactRouter.UNSAFE_DataRouterContext)?.router
  const { navigator, basename } = useContext(ReactRouter.UNSAFE_NavigationContext)
  return { router, navigator, basename }
}

/** Only a memory history has an `index`. */
export function isInMemory(navigator: Navigator): boolean {
  return 'index' in navigator
}

/** Whether the window's entry is `location`. The router numbers its entries, and gives each a key. */
export function isInWindow(location: Location): boolean {
  const { idx, key = 'default' } = globalThis.history?.state ?? {}
  return typeof idx === 'number' && key === location.key
}

/** The window's entry has a mask for its address, and the real location in its state. */
export function isWindowMasked(): boolean {
  return Boolean(window.history.state?.masked)
}

/** The state of the window's entry, with `appState` as what `location.state` gives. */
export function windowStateWith(appState: unknown): object {
  return { ...window.history.state, usr: appState }
}

/** A redirect leaves a mark in its location's state. */
export function isRedirect(location: Location): boolean {
  return location.state?._isRedirect === true
}

/**
 * A path that comes out of a data router's `navigate` as `path`. Joining it to a basename would
 * merge its slashes, and drop a last one after the basename. The tabs go when it is parsed as a URL.
 */
export function shieldSlashes(path: string): string {
  return path.replace(/\/(?=\/)|^\/$/g, '/\t')
}

/** Skips loaders. It outranks a revalidation that is due, and has had two names. */
export const SKIP_LOADERS: object = {
  defaultShouldRevalidate: false,
  unstable_defaultShouldRevalidate: false,
}
