import type { QueryDefinition, Update } from '@querent/core'
import {
  copyKeys,
  createReader,
  formatPairs,
  internalsOf,
  patching,
  type StoreCore,
  snapshotOfPairs,
  snapshotOfUrl,
  splitUrl,
  withSearch,
} from '@querent/core/internal'

// Browsers read `//host`, and `/\host` too, as the start of another origin.
const NAMES_A_HOST = /^[/\\]\s*[/\\]/
const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i

/** The link from `url` to where `update` would lead, on the path of `base` if it has one. */
export function linkFrom(
  store: StoreCore,
  definition: QueryDefinition<unknown>,
  url: string,
  update: Update<unknown> = {},
  base?: string,
): string {
  return toHref(store, searchAfter(store, definition, update, url, base), url, base)
}

function searchAfter(
  store: StoreCore,
  definition: QueryDefinition<unknown>,
  update: Update<unknown>,
  url: string,
  base = '',
): string {
  const { pairs } = snapshotOfUrl(base)
  const keys = pairs.map(({ key }) => key)
  const before = snapshotOfPairs(copyKeys(snapshotOfUrl(url).pairs, pairs, keys))
  // A reader of its own, since the store's would forget the values whose identity it keeps.
  const outcome = patching(definition, update)(before, createReader(internalsOf(store).plans))
  const [issue] = outcome.issues
  // Whether a patch is valid can depend on the link that the user opened, so this must not throw.
  if (issue && process.env.NODE_ENV !== 'production') {
    console.warn(`[querent] This link changes nothing, as its patch is invalid. ${issue.message}`)
  }
  return issue ? before.search : formatPairs(outcome.pairs)
}

function toHref(store: StoreCore, search: string, url: string, base?: string): string {
  const { history } = internalsOf(store)
  const { path: given, hash } = splitUrl(base ?? url)
  const basePath = base && given
  const path = basePath || splitUrl(url).path
  const target = withSearch(path + hash, search)
  if (basePath && (NAMES_A_HOST.test(path) || HAS_SCHEME.test(path))) return target
  // With no `?`, a link that has no path would keep the present query.
  const relative = `?${search}${hash}`
  const local = path ? target : relative
  const href = history.createHref?.(local) ?? local
  return NAMES_A_HOST.test(href) ? relative : href
}
