import type { Pair } from '../wire/pairs'
import { Edit } from './edit'
import { namesOf, Outline, type Path } from './outline'
import { toPairs, toSearch } from './pairs'
import { toRecord } from './plain'
import { type QuerySource, queryText } from './source'
import { stringify } from './stringify'
import { isBranch, leavesOf, type NestedQuery, type NestedValue, recordLike } from './tree'

/** A value that is written as the text of one pair. */
export type SingleValue = string | number | bigint | boolean | Date

/** Text, a URL, another query, or an object whose keys are paths. */
export type QueryInput = QuerySource | Query | object

/** Chooses pairs: by path, children included, or by a test of each decoded key and value. */
export type Selection = string | readonly Path[] | ((key: string, value: string) => boolean)

/**
 * A query as an immutable value. Each change gives a new one, in which untouched pairs keep their
 * bytes and their order, and new pairs follow the notation of the link.
 *
 * @example
 * Query.from('?sort=name&filter[tags][]=a').add('filter.tags', 'b').remove('sort').toObject()
 * // { filter: { tags: ['a', 'b'] } }
 */
export class Query {
  private readonly text: string
  readonly #pairs: readonly Pair[]
  #lazyOutline: Outline | undefined

  private constructor(pairs: readonly Pair[]) {
    this.text = toSearch(pairs)
    this.#pairs = pairs
    Object.freeze(this)
  }

  /** Reads what `parse` reads, or starts from an object of values. */
  static from(input?: QueryInput): Query {
    if (input instanceof Query) return input
    if (isValues(input)) return new Query([]).merge(input)
    return new Query(toPairs(queryText(input as QuerySource)))
  }

  /** The text at `path`, or a copy of the list or object there. */
  get(path: Path): NestedValue | undefined
  get<Fallback>(path: Path, fallback: Fallback): NestedValue | Fallback
  get(path: Path, fallback?: unknown): unknown {
    const node = this.#outline.at(namesOf(path))
    return node === undefined ? fallback : this.#texts(this.#outline.tree.closeGaps(node))
  }

  /** Every text at `path` or below it, as a list even if there is one or none. */
  getAll(path: Path): string[] {
    const outline = this.#outline
    return leavesOf(outline.at(namesOf(path))).map((position) => outline.pair(position).text)
  }

  /** Whether there is anything at `path`, or `value` among what is there. */
  has(path: Path, value?: SingleValue): boolean {
    const texts = this.getAll(path)
    return value === undefined ? texts.length > 0 : texts.includes(textOf(value))
  }

  /** The top-level names, each once, in the order of the link. */
  keys(): string[] {
    return [...new Set(this.#outline.paths.map(([root = '']) => root))]
  }

  /** Whether there are no pairs. */
  isEmpty(): boolean {
    return this.#pairs.length === 0
  }

  /** Replaces all that is at `path`. `null` and `undefined` remove it; `'tags[]'` appends. */
  set(path: Path, value: unknown): Query {
    return this.#edit((edit) => edit.set(path, value))
  }

  /** Adds `value` to the list at `path`, unless it is there already. */
  add(path: Path, value: SingleValue): Query {
    return this.#addNew(path, value)
  }

  /** Adds each of `values` that the list at `path` does not have. */
  addAll(path: Path, values: readonly SingleValue[] | ReadonlySet<SingleValue>): Query {
    return this.#addNew(path, values)
  }

  /** Sets `path` only if nothing is there. */
  addIfAbsent(path: Path, value: unknown): Query {
    return this.has(path) ? this : this.set(path, value)
  }

  /** Removes all that is at `path`, or only the pairs there that hold `value`. */
  remove(path: Path, value?: SingleValue): Query {
    if (value === undefined) return this.omit([path])
    const isThere = this.#chooser([path])
    const text = textOf(value)
    return this.#keep((pair, position) => !isThere(pair, position) || pair.text !== text)
  }

  /** An empty query. */
  clear(): Query {
    return new Query([])
  }

  /** Lays `other` over this query: objects merge, lists and single values replace. */
  merge(other: QueryInput): Query {
    return this.#edit((edit) => {
      if (!isValues(other)) edit.mergeQuery(Query.from(other).#outline)
      else for (const [path, value] of Object.entries(toRecord(other))) edit.mergeValue(path, value)
    })
  }

  /** Keeps only the chosen pairs. */
  pick(selection: Selection): Query {
    return this.#keep(this.#chooser(selection))
  }

  /** Removes the chosen pairs. */
  omit(selection: Selection): Query {
    const isChosen = this.#chooser(selection)
    return this.#keep((pair, position) => !isChosen(pair, position))
  }

  /** All values, as `parse` reads them with `nesting: 'dot'`. */
  toObject(): NestedQuery {
    const { tree } = this.#outline
    return this.#texts(tree.closeGaps(tree.root)) as NestedQuery
  }

  /** The query text, without `?`. */
  toString(): string {
    return this.text
  }

  /** The query text, for `JSON.stringify`. */
  toJSON(): string {
    return this.text
  }

  /** Each pair's decoded key and text, as a `URLSearchParams` gives them. */
  *[Symbol.iterator](): IterableIterator<[key: string, text: string]> {
    for (const { key, text } of this.#pairs) yield [key, text]
  }

  get #outline(): Outline {
    this.#lazyOutline ??= new Outline(this.#pairs)
    return this.#lazyOutline
  }

  #edit(change: (edit: Edit) => void): Query {
    const edit = new Edit(this.#outline)
    change(edit)
    return new Query(edit.result())
  }

  #addNew(path: Path, values: unknown): Query {
    const present = new Set(this.getAll(path))
    const fresh = new Set(textsOf(values).filter((text) => !present.has(text)))
    return this.#edit((edit) => edit.append(path, [...fresh]))
  }

  #keep(isKept: (pair: Pair, position: number) => boolean): Query {
    return new Query(this.#pairs.filter(isKept))
  }

  #chooser(selection: Selection): (pair: Pair, position: number) => boolean {
    if (typeof selection === 'function') return (pair) => selection(pair.key, pair.text)
    const paths = typeof selection === 'string' ? [selection] : selection
    const nodes = new Set(paths.map((path) => this.#outline.at(namesOf(path))))
    const chosen = new Set([...nodes].flatMap((node) => leavesOf(node)))
    return (_, position) => chosen.has(position)
  }

  #texts(node: NestedValue<number>): NestedValue {
    if (!isBranch(node)) return this.#outline.pair(node).text
    if (Array.isArray(node)) return node.map((item) => this.#texts(item))
    const record = recordLike<NestedValue>(node)
    for (const [name, child] of Object.entries(node)) {
      record[name] = this.#texts(child as NestedValue<number>)
    }
    return record
  }
}

function isValues(input: QueryInput): input is Record<string, unknown> {
  if (typeof input !== 'object' || input === null) return false
  return !(input instanceof Query || input instanceof URL || input instanceof URLSearchParams)
}

function textsOf(values: unknown): string[] {
  return toPairs(stringify({ values }, { skipNull: true })).map((pair) => pair.text)
}

function textOf(value: SingleValue): string {
  return textsOf(value)[0] ?? ''
}
