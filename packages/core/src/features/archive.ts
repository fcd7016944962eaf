import { asText } from '../codec/faults'
import type { QueryDefinition } from '../schema/definition'
import type { QueryOptions } from '../schema/options'
import { type Plan, planOf } from '../schema/plan'
import { readPairs } from '../store/reading'
import type { QueryStore } from '../store/types'
import { generalIssue } from '../wire/error'
import { type Pair, parsePairs } from '../wire/pairs'
import { mentions, ownPairs } from './link-text'

const FORMAT_VERSION = 1

/** The parts of Web Storage that Querent uses. */
export type QueryStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>

/** A storage, or a function that gives one: where it is blocked, naming `localStorage` throws. */
export type StorageSource = QueryStorage | (() => QueryStorage)

/** One stored state. With `version`, this is the stored format, which every release must open. */
export interface Saved {
  /** Link text without `?`. */
  readonly search: string
  /** The prefix of the definition that wrote it. */
  readonly prefix?: string
  /** What joined that prefix to its keys, if not their nesting. */
  readonly prefixSeparator?: string
  /** A preset's place in the list. */
  readonly order?: number
}

/** States in a storage, one to an item. Nothing here throws: what fails is reported. */
export interface Archive {
  keys(): string[]
  /** Gives `null` for no item, and `undefined` for one that cannot be read. */
  read(key: string): Saved | null | undefined
  /** Says whether it was stored. An item that cannot be read is never written over. */
  write(key: string, saved: Saved): boolean
  remove(key: string): boolean
}

type Reporter = Pick<QueryStore, 'report'>

/** An archive in `source`, which it does not touch until it is used. */
export function openArchive(store: Reporter, source: StorageSource): Archive {
  const unreadable = new Map<string, string>()
  const report = (message: string): void => store.report(generalIssue('storage-failed', message))

  function attempt<Result>(
    action: string,
    run: (storage: QueryStorage) => Result,
  ): Result | undefined {
    try {
      return run(typeof source === 'function' ? source() : source)
    } catch (error) {
      report(`Could not ${action}: ${asText(error)}`)
    }
  }

  function read(key: string): Saved | null | undefined {
    const text = attempt(`read "${key}"`, (storage) => storage.getItem(key) ?? null)
    if (typeof text !== 'string') return text
    const saved = decode(text)
    if (typeof saved !== 'string') return saved
    if (unreadable.get(key) === text) return
    unreadable.set(key, text)
    report(`The stored item "${key}" ${saved}, and is left as it is.`)
  }

  function change(action: string, run: (storage: QueryStorage) => void): boolean {
    const isDone = attempt(action, (storage) => {
      run(storage)
      return true
    })
    return isDone ?? false
  }

  return {
    keys: () =>
      attempt('list the storage', (storage) =>
        Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? ''),
      ) ?? [],
    read,
    write: (key, saved) =>
      read(key) !== undefined &&
      change(`write "${key}"`, (storage) =>
        storage.setItem(key, JSON.stringify({ version: FORMAT_VERSION, ...saved })),
      ),
    remove: (key) => change(`remove "${key}"`, (storage) => storage.removeItem(key)),
  }
}

/** A stored state, or why the text is none. */
function decode(text: string): Saved | string {
  try {
    const { version, search, prefix = '', prefixSeparator, order = 0 } = JSON.parse(text)
    if (version > FORMAT_VERSION) return `has the newer format version ${version}`
    const isWhole =
      version === FORMAT_VERSION &&
      typeof search === 'string' &&
      typeof prefix === 'string' &&
      typeof (prefixSeparator ?? '') === 'string' &&
      Number.isFinite(order)
    return isWhole && parsePairs(search) ? { search, prefix, prefixSeparator, order } : 'is corrupt'
  } catch {
    return 'is corrupt'
  }
}

/** Opens a stored state as an old link is opened, and reports the fields that fall back. */
export function openSaved<State>(
  store: Reporter,
  definition: QueryDefinition<State>,
  saved: Saved,
): Pair[] {
  const plan = planOf(definition)
  const { options } = plan
  const stored = parsePairs(saved.search) ?? []
  const move = ({ key, text }: Pair): Pair => ({
    key: underPrefix(withoutPrefix(key, saved), options),
    text,
  })
  const isSamePrefix =
    (saved.prefix ?? '') === (options.prefix ?? '') &&
    saved.prefixSeparator === options.prefixSeparator
  // `migrate` may already know the old prefix, and then it expects the keys as they were.
  const pairs = isSamePrefix || mentions(plan, stored) ? stored : stored.map(move)
  for (const issue of readPairs(plan, pairs).issues) store.report(issue)
  return ownPairs(plan, pairs)
}

/** What a stored state notes of a definition's prefix. */
export function prefixOf({ options: { prefix, prefixSeparator } }: Plan): Omit<Saved, 'search'> {
  return { prefix, prefixSeparator }
}

function withoutPrefix(key: string, { prefix, prefixSeparator }: Saved): string {
  if (!prefix) return key
  if (prefixSeparator !== undefined) return key.slice(prefix.length + prefixSeparator.length)
  return key.slice(prefix.length).replace(/^\.|^\[([^\]]*)\]/, '$1')
}

function underPrefix(key: string, { prefix, prefixSeparator, nesting }: QueryOptions): string {
  if (!prefix) return key
  return prefixSeparator === undefined && nesting === 'bracket'
    ? prefix + key.replace(/^[^.[]*/, '[$&]')
    : prefix + (prefixSeparator ?? '.') + key
}
