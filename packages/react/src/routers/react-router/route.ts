import type { Location, NavigateFunction } from 'react-router'
import type { Router } from '../common/router'
import type { Navigator } from './insides'

/** What React Router's hooks give in one render. */
export interface Route {
  /** Without the basename. */
  readonly location: Location
  readonly navigate: NavigateFunction
  readonly navigator: Navigator
  readonly basename: string
}

/** React Router as a history. */
export interface RouteHistory extends Router {
  /** Takes in what React has committed. */
  update(route: Route): void
}
