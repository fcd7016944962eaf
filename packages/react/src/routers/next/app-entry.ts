import { address, placeOf } from '../common/place'
import { splitState, toFields } from '../common/state'
import { APP_STATE_KEY } from './insides'

/** `state` with the router's own fields, so that a call with it passes the router unseen. */
export function unseen(state: object): object {
  return { ...state, ...splitState(window.history.state, APP_STATE_KEY).router }
}

/** The app's own fields for the entry: those of `state`, or the ones that it has. */
export function appState(state?: unknown): object {
  return state === undefined ? splitState(window.history.state, APP_STATE_KEY).app : toFields(state)
}

/** The current entry's place and the data that Back would restore. Two entries of one URL may differ. */
export function entryId(): string {
  return placeOf(address()) + JSON.stringify(unseen({}))
}

/** Next has no public `basePath`, but the path that it commits is the address without it. */
export function baseOf(path: string): string {
  const { pathname } = window.location
  if (pathname.endsWith(path)) return pathname.slice(0, -path.length)
  return path === '/' ? pathname : ''
}
