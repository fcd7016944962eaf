import type { HistoryAnswer, HistoryChange, HistoryWrite } from './contract'

// Tells every store on the page, in any copy of this package, that a URL is a store's own write.
const WRITE_EVENT = 'querent:write'

/** Writes an absolute URL to the window's history. */
export function writeWindow(href: string, options: HistoryWrite): HistoryAnswer {
  const { history, location } = window
  const isPush = options.history === 'push'
  window.dispatchEvent(new window.CustomEvent(WRITE_EVENT, { detail: href }))
  // A URL that differs in its fragment alone loads nothing, so that case reloads below.
  if (options.reload && href.split('#')[0] !== location.href.split('#')[0]) {
    location[isPush ? 'assign' : 'replace'](href)
    return 'unloading'
  }
  const { state = history.state } = options
  history[isPush ? 'pushState' : 'replaceState'](state, '', href)
  if (options.title !== undefined) document.title = options.title
  if (options.scroll) window.scrollTo(0, 0)
  if (options.reload) location.reload()
}

/**
 * Reports Back, Forward, fragment links and anyone's `pushState`. `byBrowser` is set for those that
 * are no script's call. Returns the unsubscribe.
 */
export function watchWindow(
  listener: (change?: HistoryChange, byBrowser?: boolean) => void,
): () => void {
  if (typeof window === 'undefined') return () => {}
  let announced: string | undefined
  const onWrite = (event: Event): void => {
    announced = (event as CustomEvent<string>).detail
  }
  // `pageshow` matters only when the page returns from the back-forward cache.
  const onTraverse = (event: Event): void => {
    if ((event as PageTransitionEvent).persisted !== false) listener('entry', true)
  }
  const onCall = (change?: HistoryChange): void => {
    const isWrite = announced === window.location.href
    announced = undefined
    listener(isWrite ? 'write' : change)
  }
  const stops = [
    listen(WRITE_EVENT, onWrite),
    listen('popstate', onTraverse),
    listen('pageshow', onTraverse),
    observe('pushState', () => onCall('entry')),
    observe('replaceState', onCall),
  ]
  return () => {
    for (const stop of stops) stop()
  }
}

function listen(type: string, listener: (event: Event) => void): () => void {
  window.addEventListener(type, listener)
  return () => window.removeEventListener(type, listener)
}

/** Neither method fires an event, and WebKit has no Navigation API, so we wrap them. */
function observe(method: 'pushState' | 'replaceState', onCall: () => void): () => void {
  const { history } = window
  const original = history[method]
  let isActive = true
  const wrapper: typeof original = (...args) => {
    original.apply(history, args)
    if (isActive) onCall()
  }
  history[method] = wrapper
  return () => {
    isActive = false
    // Someone who wrapped the method after us still calls through our wrapper.
    if (history[method] === wrapper) history[method] = original
  }
}
