import type { QueryDefinition } from '../schema/definition'
import { migrated } from '../schema/old-links'
import { planOf } from '../schema/plan'
import { internalsOf } from '../store/core'
import { ANY_CHANGE } from '../store/listeners'
import type { Snapshot } from '../store/snapshot'
import type { QueryStore } from '../store/types'
import { samePairs } from '../wire/edit'
import { formatPairs, type Pair } from '../wire/pairs'
import { splitUrl } from '../wire/url'
import { openArchive, openSaved, prefixOf, type StorageSource } from './archive'
import { mentions, ownPairs, replaceState } from './link-text'

/** Options for {@link persistQuery}. */
export interface PersistOptions {
  /** Where to keep the state, such as `() => localStorage`. */
  storage: StorageSource
  /** The name of its item in the storage. */
  key: string
}

/**
 * Remembers a definition's state, and restores it when the page is opened with none of its keys.
 * A link always wins, and a user who clears the state finds it cleared. Returns the stop function.
 *
 * @example
 * const store = useQueryStore()
 * useEffect(() => persistQuery(store, filters, { storage: () => localStorage, key: 'filters' }), [store])
 */
export function persistQuery<State>(
  store: QueryStore,
  definition: QueryDefinition<State>,
  { storage, key }: PersistOptions,
): () => void {
  const { ledger } = internalsOf(store)
  const plan = planOf(definition)
  const archive = openArchive(store, storage)

  const isLink = ({ pairs, isTooLarge }: Snapshot): boolean => isTooLarge || mentions(plan, pairs)
  const look = (): { path: string; pairs: Pair[]; isInUrl: boolean } => ({
    path: splitUrl(ledger.url).path,
    pairs: migrated(plan, ledger.current.pairs, []).filter((pair) => plan.route(pair.key)),
    isInUrl: isLink(ledger.settled),
  })

  let seen = look()
  /** The pages that are known to show this state. On any other, its keys may mean something else. */
  const pages = new Set([seen.path])

  function remember(evenIfEmpty: boolean): void {
    const { current } = ledger
    const search = isLink(current) ? formatPairs(ownPairs(plan, current.pairs)) : ''
    if (!search && !evenIfEmpty) return
    pages.add(seen.path)
    archive.write(key, { search, ...prefixOf(plan) })
  }

  function restore(): void {
    const saved = archive.read(key)
    const pairs = saved?.search ? openSaved(store, definition, saved) : []
    if (!pairs.length) return
    store.transaction((tx) => replaceState(tx, definition, pairs), {
      history: 'replace',
      debounce: 0,
      scroll: false,
    })
  }

  function arrive(): void {
    // A link with nothing readable in it wins, but is not worth what is remembered.
    if (isLink(ledger.current)) remember(false)
    else restore()
  }

  const stop = ledger.watch([ANY_CHANGE], () => {
    const before = seen
    seen = look()
    if (seen.path !== before.path) {
      if (pages.has(seen.path)) arrive()
    } else if (!samePairs(before.pairs, seen.pairs)) {
      // Keys that go with no write, and were never in the URL, are a restore that was given up.
      remember(before.isInUrl || ledger.pending.length > 0)
    }
  })
  arrive()
  return stop
}
