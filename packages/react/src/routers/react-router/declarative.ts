import type { HistoryChange, HistoryWrite } from '@querent/core'
import { watchWindow } from '@querent/core/internal'
import type { Location } from 'react-router'
import { withoutBase } from '../common/place'
import type { Router } from '../common/router'
import { createSignal } from '../common/signal'
import { keepInWindow, partsOf, urlOf } from './address'
import { isInMemory, type Navigator } from './insides'
import type { Route, RouteHistory } from './route'

/** A declarative router as a history. It moves at once, so it is never on its way anywhere. */
export function createDeclarativeHistory(first: Route): RouteHistory {
  const { navigator, basename } = first
  const changes = createSignal()
  /** For a navigator with no location of its own: what was rendered or written last. */
  let known = first.location
  let rendered = first.location

  function here(): Location {
    return (
      navigator.location ?? { ...known, pathname: basename.replace(/\/$/, '') + known.pathname }
    )
  }

  function write(url: string, options: HistoryWrite): void {
    const { pathname, state } = here()
    const next = { ...partsOf(url), state: options.state === undefined ? state : options.state }
    // A browser would take a path that starts with `//` for another host.
    const namesHost = !isInMemory(navigator) && navigator.createHref({ pathname }).startsWith('//')
    const to = { ...partsOf(url), pathname: namesHost ? `/.${pathname}` : pathname }
    navigator[options.history](to, next.state)
    known = { ...known, ...next }
  }

  const subscribe: Router['subscribe'] = (listener, onLeave) => {
    const stopChanges = changes.subscribe(listener)
    const stopMoves = isInMemory(navigator)
      ? watchNavigator(navigator, listener)
      : watchWindow(listener, () => onLeave?.(keepInWindow(navigator)))
    return () => {
      stopChanges()
      stopMoves()
    }
  }

  return {
    get url() {
      return withoutBase(urlOf(here()), basename)
    },
    cost: isInMemory(navigator) ? 0 : 1,
    write,
    go: (delta) => navigator.go(delta),
    subscribe,
    update({ location }) {
      if (location !== rendered) known = rendered = location
      changes.emit()
    },
  }
}

/** A memory history takes one listener, which is the router's, so we wrap its methods. */
function watchNavigator(
  navigator: Navigator,
  listener: (change?: HistoryChange, isTraversal?: boolean) => void,
): () => void {
  const { push, replace, go } = navigator
  const wrap =
    <Args extends unknown[]>(method: (...args: Args) => void, change?: HistoryChange) =>
    (...args: Args): void => {
      const before = navigator.location
      method(...args)
      if (navigator.location !== before) listener(change, Object.is(method, go))
    }
  Object.assign(navigator, {
    push: wrap(push, 'entry'),
    replace: wrap(replace),
    go: wrap(go, 'entry'),
  })
  return () => void Object.assign(navigator, { push, replace, go })
}
