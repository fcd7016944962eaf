import type { HistoryAnswer, HistoryChange, HistoryWrite } from './contract'

// Tells every store on the page, in any copy of this package, that a URL is a store's own write.
const WRITE_EVENT = 'querent:write'

/** The window's absolute URL. Only the document's has the credentials, which Chromium insists on. */
export function windowUrl(): string {
  return window.document?.URL ?? window.location.href
}

/** The window's absolute URL with the query and fragment of `url`. */
export function addressWith(url: string): string {
  // Absolute, so that neither `<base href>` nor a path that starts with `//` can redirect it.
  return windowUrl().replace(/[?#].*/, '') + url.replace(/^[^?#]*/, '')
}

/** Writes an absolute URL to the window's history. */
export function writeWindow(href: string, options: HistoryWrite): HistoryAnswer {
  const { history, location } = window
  const isPush = options.history === 'push'
  const isSameDocument = href.split('#')[0] === windowUrl().split('#')[0]
  // These refuse with the error of the rate limit, which would be tried again and again.
  if (!isSameDocument && /^(?:about|blob|data):/.test(href)) {
    throw new Error("This document's query cannot change. Use memoryHistory().")
  }
  window.dispatchEvent(new window.CustomEvent(WRITE_EVENT, { detail: href }))
  // A URL that differs in its fragment alone loads nothing, so that case reloads below.
  if (options.reload && !isSameDocument) {
    location[isPush ? 'assign' : 'replace'](href)
    return 'unloading'
  }
  const { state = history.state } = options
  history[isPush ? 'pushState' : 'replaceState'](state, '', href)
  if (options.title !== undefined) document.title = options.title
  if (options.scroll) window.scrollTo(0, 0)
  if (options.reload) location.reload()
}

/** Gives the current entry an absolute URL, unseen by any router. Says whether that worked. */
export function rewriteEntry(href: string, state: unknown = window.history.state): boolean {
  try {
    window.History.prototype.replaceState.call(window.history, state, '', href)
  } catch {
    // Past the rate limit the entry stays as it is.
  }
  return windowUrl() === new URL(href).href
}

/** Adds or removes a listener on the window, if there is one. */
export function setListener(
  types: string[],
  listener: (event: Event) => void,
  isOn: boolean,
): void {
  for (const type of types) {
    // React Native has a window with no events.
    globalThis.window?.[isOn ? 'addEventListener' : 'removeEventListener']?.(type, listener)
  }
}

/**
 * Reports Back, Forward, fragment links and anyone's `pushState`. `byBrowser` is set for those that
 * are no script's call. `beforePush` hears of a `pushState` that is no store's own, while the old
 * entry is still current. Returns the unsubscribe.
 */
export function watchWindow(
  listener: (change?: HistoryChange, byBrowser?: boolean) => void,
  beforePush?: () => void,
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
    const isWrite = announced === windowUrl()
    announced = undefined
    listener(isWrite ? 'write' : change)
  }
  const setListeners = (isOn: boolean): void => {
    setListener([WRITE_EVENT], onWrite, isOn)
    setListener(['popstate', 'pageshow'], onTraverse, isOn)
  }
  const stopPush = observe(
    'pushState',
    () => onCall('entry'),
    () => announced || beforePush?.(),
  )
  const stopReplace = observe('replaceState', onCall)
  setListeners(true)
  return () => {
    setListeners(false)
    stopPush()
    stopReplace()
  }
}

/** Neither method fires an event, and WebKit has no Navigation API, so we wrap them. */
function observe(
  method: 'pushState' | 'replaceState',
  onCall: () => void,
  before?: () => void,
): () => void {
  const { history } = window
  const original = history[method]
  let isActive = true
  const wrapper: typeof original = (...args) => {
    const left = windowUrl()
    const base = window.document?.baseURI
    if (isActive) before?.()
    // A relative URL must not take in what has just been put on the entry being left.
    if (windowUrl() !== left) args[2] = new URL(args[2] ?? left, base).href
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
