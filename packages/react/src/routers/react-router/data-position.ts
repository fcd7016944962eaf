import { watchWindow } from '@querent/core/internal'
import type { Location } from 'react-router'
import { placeOf, withoutBase } from '../common/place'
import { routeInWindow, urlOf } from './address'
import { isInWindow, isWindowMasked } from './insides'
import type { Route } from './route'

/**
 * Where a data router's user is. The address bar knows better than the router when other code has
 * changed it, or the browser has dropped a call, and worse during a Back that a blocker undoes.
 */
export interface Position {
  /** Without the basename. */
  readonly url: string
  readonly usesWindow: boolean
  /** The router has accepted `location`. `byCall` says that it pushed or replaced to get there. */
  moveTo(location: Location, byCall?: boolean): void
  /** Follows the calls that scripts make to the window's history. Returns the stop. */
  watch(onCall: (isPush: boolean) => void, beforePush: () => void): () => void
}

/** Starts at `location`, the router's own. */
export function createPosition(location: Location, { navigator, basename }: Route): Position {
  /** A memory router may happen to start on the window's entry, but makes no call when it moves. */
  let windowUse: 'none' | 'likely' | 'proven' = isInWindow(location) ? 'likely' : 'none'
  let url = urlOf(location)
  // The first entry of every router has the same key.
  if (windowUse === 'likely' && !location.mask) {
    if (placeOf(routeInWindow(navigator)) !== placeOf(url)) windowUse = 'none'
  }

  return {
    get url() {
      return withoutBase(url, basename)
    },
    get usesWindow() {
      return windowUse !== 'none'
    },
    moveTo(location, byCall) {
      if (byCall && windowUse === 'likely') windowUse = 'none'
      url = windowUse === 'none' || location.mask ? urlOf(location) : routeInWindow(navigator)
    },
    watch: (onCall, beforePush) =>
      watchWindow(
        (change, byBrowser) => {
          if (byBrowser || windowUse === 'none') return
          windowUse = 'proven'
          if (isWindowMasked()) return
          url = routeInWindow(navigator)
          onCall(change === 'entry')
        },
        () => windowUse !== 'none' && beforePush(),
      ),
  }
}
