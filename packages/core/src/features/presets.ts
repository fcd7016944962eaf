import { share } from '../codec/equality'
import { announceStorage, watchStorage } from '../history/storage-events'
import type { QueryDefinition } from '../schema/definition'
import type { Patch } from '../schema/infer'
import { planOf } from '../schema/plan'
import { isolated } from '../store/listeners'
import type { QueryStore, WriteOptions, WriteResult } from '../store/types'
import { generalIssue, QueryError } from '../wire/error'
import { decodeText, encodeText } from '../wire/escape'
import { formatPairs, parsePairs } from '../wire/pairs'
import { openArchive, openSaved, prefixOf, type StorageSource } from './archive'
import { ownPairs, replaceState } from './link-text'
import { memoryStorage } from './memory-storage'

/** Options for {@link createPresets}. */
export interface PresetOptions {
  /** Where to keep them, such as `() => localStorage`. The default is memory. */
  storage?: StorageSource
  /** Names this list in the storage. The default is `querent.presets`, then any `.prefix`. */
  key?: string
}

/** Named states of one definition. What fails is reported to `onIssue`, and nothing throws. */
export interface Presets<State> {
  /** Stores the current state, or `values` over the defaults. Says whether it was stored. */
  save(name: string, values?: Patch<State>): boolean
  /** Replaces the definition's state, in one write. An unknown name is `invalid`. */
  apply(name: string, options?: WriteOptions): Promise<WriteResult>
  /** Says whether the preset is gone. */
  remove(name: string): boolean
  /** The names, oldest first. It is the same array until they change. */
  list(): readonly string[]
  /** Calls `listener` when the names have changed, in any tab. Returns the unsubscribe. */
  subscribe(listener: (names: readonly string[]) => void): () => void
}

/**
 * Saves states under names, and brings them back.
 *
 * @example
 * const presets = createPresets(store, filters, { storage: () => localStorage, key: 'products' })
 * presets.save('On sale', { tags: ['sale'] })
 * await presets.apply('On sale')
 */
export function createPresets<State>(
  store: QueryStore,
  definition: QueryDefinition<State>,
  options?: PresetOptions,
): Presets<State> {
  return bindPresets(store, () => definition, options)
}

/** Presets for a hook, whose definition may be a new one on each render. */
export function bindPresets<State>(
  store: Pick<QueryStore, 'search' | 'transaction' | 'report'>,
  getDefinition: () => QueryDefinition<State>,
  { storage = memoryStorage(), key }: PresetOptions = {},
): Presets<State> {
  const archive = openArchive(store, storage)
  const listeners = new Set<() => void>()
  let names: readonly string[] = []

  const prefix = (): string | undefined => planOf(getDefinition()).options.prefix
  // Each preset is an item of its own: tabs cannot lock a storage, so one shared item would race.
  const itemOf = (name: string): string =>
    `${key ?? (prefix() ? `querent.presets.${prefix()}` : 'querent.presets')}#${encodeText(name)}`

  function entries(): { name: string; order: number }[] {
    const start = itemOf('').length
    const found = archive.keys().flatMap((item) => {
      const name = decodeText(item.slice(start))
      const saved = item === itemOf(name) && archive.read(item)
      return saved ? [{ name, order: saved.order ?? 0 }] : []
    })
    return found.sort((a, b) => a.order - b.order || (a.name < b.name ? -1 : 1))
  }

  function list(): readonly string[] {
    const found = entries().map(({ name }) => name)
    names = share(names, found)
    return names
  }

  function searchOf(values?: Patch<State>): string | undefined {
    const definition = getDefinition()
    if (!values) return formatPairs(ownPairs(planOf(definition), parsePairs(store.search) ?? []))
    try {
      return definition.stringify(values)
    } catch (error) {
      if (!(error instanceof QueryError)) throw error
      for (const issue of error.issues) store.report(issue)
    }
  }

  function announce(): void {
    for (const listener of [...listeners]) listener()
    announceStorage()
  }

  return {
    save(name, values) {
      const search = searchOf(values)
      if (search === undefined) return false
      const all = entries()
      const order = all.find((entry) => entry.name === name)?.order ?? (all.at(-1)?.order ?? 0) + 1
      const isStored = archive.write(itemOf(name), {
        search,
        ...prefixOf(planOf(getDefinition())),
        order,
      })
      if (isStored) announce()
      return isStored
    },
    async apply(name, options) {
      const saved = archive.read(itemOf(name))
      if (saved) {
        const definition = getDefinition()
        const pairs = openSaved(store, definition, saved)
        return store.transaction((tx) => replaceState(tx, definition, pairs), options)
      }
      const issue =
        saved === null
          ? generalIssue('unknown-preset', `There is no preset "${name}".`)
          : generalIssue('storage-failed', `The preset "${name}" cannot be read.`)
      // The archive has reported its own failure.
      if (saved === null) store.report(issue)
      return { status: 'invalid', search: store.search, issues: [issue] }
    },
    remove(name) {
      const isGone = archive.remove(itemOf(name))
      if (isGone) announce()
      return isGone
    },
    list,
    subscribe(listener) {
      let last = list()
      const check = (): void => {
        if (list() === last) return
        last = names
        isolated(() => listener(last))
      }
      listeners.add(check)
      const stopWatching = watchStorage(check)
      return () => {
        listeners.delete(check)
        stopWatching()
      }
    },
  }
}
