import type { InferState, QueryDefinition, QueryStore, Update } from '@querent/core'
import {
  ANY_CHANGE,
  copyKeys,
  createReader,
  formatPairs,
  internalsOf,
  openTransaction,
  snapshotOfPairs,
  snapshotOfUrl,
  splitUrl,
  withSearch,
} from '@querent/core/internal'
import { useCallback, useSyncExternalStore } from 'react'
import { useScope } from '../provider/scope'
import { definitionOf } from './definition-of'

// Browsers read `//host`, and `/\host` too, as the start of another origin.
const NAMES_A_HOST = /^[/\\]\s*[/\\]/
const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i

/** The link to where a patch would lead. With `base`, the params are carried to that path. */
export type QueryHref<State> = (update?: Update<State>, base?: string) => string

/**
 * Builds links from the current URL. Each leads where the setter would, `resetOn` included, so an
 * invalid patch changes nothing. The component renders again when the URL changes.
 *
 * @example
 * const href = useQueryHref(filters)
 * return <a href={href({ page: 2 })}>2</a>
 */
export function useQueryHref<Source extends object>(source: Source): QueryHref<InferState<Source>>
export function useQueryHref(source: object): QueryHref<unknown> {
  const scope = useScope()
  const { store, server, ahead } = scope
  const definition = definitionOf(scope, source)
  const { ledger } = internalsOf(store)
  const url = useSyncExternalStore(
    useCallback((onChange: () => void) => ledger.watch([ANY_CHANGE], onChange), [ledger]),
    () => ahead?.()?.url ?? withSearch(ledger.url, ledger.current.search),
    // A browser never sends the fragment, so the server's links cannot have had it.
    () => server.url.replace(/#.*/s, ''),
  )
  return useCallback(
    (update = {}, base) => {
      const search = searchAfter(definition, update, url, base)
      return toHref(store, search, url, base)
    },
    [store, definition, url],
  )
}

function searchAfter(
  definition: QueryDefinition<unknown>,
  update: Update<unknown>,
  url: string,
  base = '',
): string {
  const { pairs } = snapshotOfUrl(base)
  const keys = pairs.map(({ key }) => key)
  const before = snapshotOfPairs(copyKeys(snapshotOfUrl(url).pairs, pairs, keys))
  // A reader of its own, since the store's would forget the values whose identity it keeps.
  const [tx, finish] = openTransaction(before, createReader())
  tx.set(definition, update)
  const outcome = finish()
  const [issue] = outcome.issues
  // Whether a patch is valid can depend on the link that the user opened, so this must not throw.
  if (issue && process.env.NODE_ENV !== 'production') {
    console.warn(`[querent] This link changes nothing, as its patch is invalid. ${issue.message}`)
  }
  return issue ? before.search : formatPairs(outcome.pairs)
}

function toHref(store: QueryStore, search: string, url: string, base?: string): string {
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
