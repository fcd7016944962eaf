/** An absolute or relative URL, cut around its query. */
export interface UrlParts {
  /** All that comes before the query. */
  readonly path: string
  /** The query, without `?`. */
  readonly search: string
  /** The fragment, with its `#`. */
  readonly hash: string
}

/** Cuts a URL around its query, changing no byte. */
export function splitUrl(url: string): UrlParts {
  const [, path = '', search = '', hash = ''] = /^([^?#]*)\??([^#]*)(.*)/s.exec(url) ?? []
  return { path, search, hash }
}

/** `url` with another query. Its path and fragment stay. */
export function withSearch(url: string, search: string): string {
  const { path, hash } = splitUrl(url)
  return path + (search && `?${search}`) + hash
}

// A `?` or `://` after the first `=` or `&` is inside a value, so it does not make the text a URL.
const LOOKS_LIKE_URL = /^(?:[/#]|[^=&?]*(?:\?|:\/\/))/

/** The query of text that is a URL, a path or already a query. */
export function searchOf(text: string): string {
  return LOOKS_LIKE_URL.test(text) ? splitUrl(text).search : text
}
