import type { QueryHistory } from './contract'
import { watchWindow, writeWindow } from './window'

/**
 * The window's own history. On a server, where there is no window, its URL is `serverUrl`.
 *
 * @example
 * const store = createQueryStore({ history: browserHistory() })
 */
export function browserHistory(serverUrl = ''): QueryHistory {
  return {
    get url() {
      if (typeof window === 'undefined') return serverUrl
      const { pathname, search, hash } = window.location
      return pathname + search + hash
    },
    write(url, options) {
      // Absolute, so that neither `<base href>` nor a path that starts with `//` can redirect it.
      const { href } = window.location
      return writeWindow(href.replace(/[?#].*/, '') + url.replace(/^[^?#]*/, ''), options)
    },
    subscribe: (listener) => watchWindow((change) => listener(change)),
    go: (delta) => window.history.go(delta),
    cost: 1,
    clientOnly: true,
  }
}

/**
 * Keeps the query inside the fragment, as in `/app#/products?page=2`, for hosts with one real page.
 *
 * @example
 * const store = createQueryStore({ history: hashHistory() })
 */
export function hashHistory(): QueryHistory {
  return {
    ...browserHistory(),
    get url() {
      return typeof window === 'undefined' ? '' : window.location.hash.slice(1)
    },
    write: (url, options) => writeWindow(`${window.location.href.split('#')[0]}#${url}`, options),
    createHref: (url) => `#${url}`,
  }
}
