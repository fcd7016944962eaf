import { samePairs } from '../wire/edit'
import type { Pair } from '../wire/pairs'
import { childKey, type Nesting } from '../wire/path'
import type { ArrayFormat } from './format'
import { isIndex, rootKey, splitListKey } from './key'
import { isAppend, namesOf, type Outline, type Path } from './outline'
import { toPairs } from './pairs'
import { isObject, toPlain } from './plain'
import { isBranch, type NestedValue } from './tree'
import { Writer } from './writer'

/** A batch of changes to the pairs of a query. New pairs are spelled as the link spells its own. */
export class Edit {
  private readonly dropped = new Set<number>()
  /** New pairs, by the position of the old pair that they follow. */
  private readonly added = new Map<number | undefined, Pair[]>()
  /** The notation that the link uses under each top-level name. */
  private readonly nestings = new Map<string | undefined, Nesting | undefined>()

  constructor(private readonly outline: Outline) {
    for (const [position, [root]] of outline.paths.entries()) {
      this.nestings.set(root, this.nestings.get(root) ?? nestingOf(outline.pair(position).key))
    }
  }

  /** Replaces what is at `path`, or appends to it if it ends in `[]`. */
  set(path: Path, value: unknown): this {
    const names = namesOf(path)
    if (value === null || value === undefined) return this.replace(names, [])
    const { key, nesting } = this.spell(path)
    const plain = toPlain(key, value)
    if (isAppend(path)) return this.append(path, Array.isArray(plain) ? plain : [plain])
    const old = this.outline.at(names)
    const oldPair = typeof old === 'number' && !isObject(plain) ? this.outline.pair(old) : undefined
    const writer = new Writer({ nesting, skipNull: true })
    // One value in place of another keeps its key, which may be the `a[]` of a list's item.
    writer.write(oldPair?.key ?? key, plain, this.listFormatAt(names) ?? 'repeat')
    const pairs = toPairs(writer.toString())
    return oldPair && samePairs([oldPair], pairs) ? this : this.replace(names, pairs)
  }

  /** Adds items to the end of the list at `path`. */
  append(path: Path, items: readonly unknown[]): this {
    const names = namesOf(path)
    const { key, nesting } = this.spell(path)
    const format = this.listFormatAt(names) ?? (isAppend(path) ? 'bracket' : 'repeat')
    let index = this.outline.tree.nextIndex(this.outline.at(names))
    const writer = new Writer({ nesting, skipNull: true })
    for (const item of items) {
      const plain = toPlain(key, item)
      if (plain === null || plain === undefined) continue
      if (isObject(plain)) writer.write(childKey(key, `${index}`, nesting), plain, 'repeat')
      else if (format === 'index') writer.write(`${key}[${index}]`, plain, format)
      else writer.write(key, [plain], format)
      index++
    }
    return this.insert(this.outline.positionsAt(names).at(-1), toPairs(writer.toString()))
  }

  /** Sets each single value and list under `value`, and leaves their siblings alone. */
  mergeValue(path: Path, value: unknown, ancestors: readonly unknown[] = []): this {
    const plain = toPlain(String(path), value)
    // The writer reports a cycle.
    const isCycle = ancestors.includes(value)
    if (!isObject(plain) || Array.isArray(plain) || isAppend(path) || isCycle) {
      return this.set(path, plain)
    }
    const { key, nesting } = this.spell(path)
    for (const [name, member] of Object.entries(plain)) {
      this.mergeValue(childKey(key, name, nesting), member, [...ancestors, value])
    }
    return this
  }

  /** The same for another query, whose pairs keep their bytes. */
  mergeQuery(other: Outline): this {
    const visit = (names: readonly string[], node: NestedValue<number> | undefined): void => {
      if (isBranch(node) && !Array.isArray(node)) {
        for (const [name, child] of Object.entries(node)) visit([...names, name], child)
      } else {
        const pairs = other.positionsAt(names).map((position) => other.pair(position))
        this.replace(names, pairs)
      }
    }
    visit([], other.tree.closeGaps(other.tree.root))
    return this
  }

  /** The pairs after all changes. */
  result(): Pair[] {
    const kept = this.outline.pairs.flatMap((pair, position) => {
      const added = this.added.get(position) ?? []
      return this.dropped.has(position) ? added : [pair, ...added]
    })
    return kept.concat(this.added.get(undefined) ?? [])
  }

  private replace(names: readonly string[], pairs: readonly Pair[]): this {
    const positions = this.outline.positionsAt(names)
    for (const position of positions) this.dropped.add(position)
    return this.insert(positions[0], pairs)
  }

  private insert(after: number | undefined, pairs: readonly Pair[]): this {
    const added = this.added.get(after) ?? []
    for (const pair of pairs) added.push(pair)
    this.added.set(after, added)
    return this
  }

  /** The key to write at `path`, and the notation for what is nested under it. */
  private spell(path: Path): { key: string; nesting: Nesting } {
    const [root = '', ...names] = namesOf(path)
    const ofPath = typeof path === 'string' ? nestingOf(path) : undefined
    const nesting = this.nestings.get(root) ?? ofPath ?? 'bracket'
    if (typeof path === 'string' && nesting === (ofPath ?? nesting)) {
      return { key: isAppend(path) ? path.slice(0, -'[]'.length) : path, nesting }
    }
    const key = names.reduce((key, name) => childKey(key, name, nesting), rootKey(root, 'dot'))
    return { key, nesting }
  }

  private listFormatAt(names: readonly string[]): ArrayFormat | undefined {
    const last = this.outline.positionsAt(names).at(-1)
    if (last === undefined) return
    const item = this.outline.paths[last]?.[names.length]
    if (item === '') return 'bracket'
    return item !== undefined && isIndex(item) ? 'index' : 'repeat'
  }
}

/** The notation of a key. Lists are written alike in both, so `a[]` and `a[0]` have none. */
function nestingOf(key: string): Nesting | undefined {
  const mark = /[.[]/.exec(splitListKey(key)[0])?.[0]
  if (mark) return mark === '.' ? 'dot' : 'bracket'
}
