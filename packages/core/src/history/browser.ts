import type { QueryHistory, StoreHistory } from './contract'
import { addressWith, rewriteEntry, watchWindow, windowUrl, writeWindow } from './window'

/**
 * The window's own history. On a server, where there is no window, its URL is `serverUrl`.
 *
 * @example
 * const store = createQueryStore({ history: browserHistory() })
 */
export function browserHistory(serverUrl = ''): QueryHistory {
  return windowHistory(
    serverUrl,
    ({ pathname, search, hash }) => pathname + search + hash,
    addressWith,
  )
}

/**
 * Keeps the query inside the fragment, as in `/app#/products?page=2`, for hosts with one real page.
 *
 * @example
 * const store = createQueryStore({ history: hashHistory() })
 */
export function hashHistory(): QueryHistory {
  const toAddress = (url: string): string => `${windowUrl().split('#')[0]}#${url}`
  return Object.assign(
    windowHistory('', ({ hash }) => hash.slice(1), toAddress),
    {
      // Under `<base href>`, a link that is only a fragment would leave the page.
      createHref: (url: string) =>
        globalThis.window?.document?.querySelector('base[href]') ? toAddress(url) : `#${url}`,
    },
  )
}

function windowHistory(
  serverUrl: string,
  read: (location: Location) => string,
  toAddress: (url: string) => string,
): StoreHistory {
  return {
    get url() {
      return typeof window === 'undefined' ? serverUrl : read(window.location)
    },
    write: (url, options) => writeWindow(toAddress(url), options),
    subscribe: (listener, onLeave) =>
      watchWindow(listener, () =>
        onLeave?.((url, { state }) => rewriteEntry(toAddress(url), state)),
      ),
    go: (delta) => window.history.go(delta),
    cost: 1,
    clientOnly: true,
  }
}
