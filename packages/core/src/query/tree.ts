import { isIndex } from './key'

/** What a repeated key gives: every value, the first or the last. */
export type Duplicates = 'array' | 'first' | 'last'

/** A value of a nested query: a single value, a list or an object. */
export type NestedValue<Value = string> = Value | NestedValue<Value>[] | NestedQuery<Value>

/** A query read with `nesting`. */
export interface NestedQuery<Value = string> {
  [key: string]: NestedValue<Value> | undefined
}

/** A value that is read from text. */
export type Scalar = string | number | boolean | null

/** A value that holds others. */
export type Branch<Leaf> = NestedValue<Leaf>[] | NestedQuery<Leaf>

/** How far past a list's length an index may lie. Larger numbers are ids, and stay keys. */
const MAX_GAP = 20
const LARGEST_INDEX = 2 ** 32 - 2

class Blank {}

/**
 * An object that inherits nothing, so that any key is plain data. In V8 this is smaller and quicker
 * to fill than `Object.create(null)`, which is a hash table and quicker only to make.
 */
export function emptyRecord<Value>(): Record<string, Value> {
  return Object.setPrototypeOf(new Blank(), null)
}

/** Whether a value of a tree holds others. */
export function isBranch<Leaf extends Scalar>(
  value: NestedValue<Leaf> | undefined,
): value is Branch<Leaf> {
  return typeof value === 'object' && value !== null
}

/** The single values under `value`, in order. */
export function leavesOf<Leaf extends Scalar>(
  value: NestedValue<Leaf> | undefined,
  leaves: Leaf[] = [],
): Leaf[] {
  if (isBranch(value)) for (const child of Object.values(value)) leavesOf(child, leaves)
  else if (value !== undefined) leaves.push(value)
  return leaves
}

/**
 * Gathers values by path. A list is an array while its items come in order. A gap or a name turns
 * it into an object with numbered keys, so nothing is lost and a large index allocates nothing.
 */
export class Tree<Leaf extends Scalar> {
  readonly root: NestedQuery<Leaf> = emptyRecord()
  /** For each object that has numbered keys, the number after its highest. */
  private nextIndexes: Map<NestedQuery<Leaf>, number> | undefined
  /**
   * For each list, the positions of values whose key did not spell them, as `a[]` does not. Each
   * maps to where the pairs that do spell that index went instead.
   */
  private unspelled: Map<Branch<Leaf>, Map<number, number | undefined>> | undefined

  /** Without `hasPaths`, only {@link put} is called, and no index has to be looked out for. */
  constructor(
    private readonly duplicates: Duplicates,
    private readonly hasPaths: boolean = true,
  ) {}

  /** Whether {@link closeGaps} has anything to do. */
  get mayHaveGaps(): boolean {
    return this.nextIndexes !== undefined
  }

  /** Puts the value, or the items, of one pair at `path`. */
  add(path: readonly string[], value: Leaf | Leaf[]): void {
    let parent: NestedQuery<Leaf> = this.root
    let name: string | number = path[0] as string
    for (let depth = 1; depth < path.length; depth++) {
      const segment = path[depth] as string
      const existing = this.branchAt(parent, name)
      const index: number | undefined = this.indexOf(segment, existing)
      const branch: Branch<Leaf> = this.branchFor(index, existing)
      if (branch !== existing) parent[name] = branch
      if (segment === '' && depth === path.length - 1) this.noteUnspelled(branch, index as number)
      parent = branch as NestedQuery<Leaf>
      name = index ?? segment
    }
    if (Array.isArray(parent) && name === parent.length) parent.push(value)
    else this.put(parent, name, value)
  }

  /** Whether every item of a list came with its index. */
  isSpelled(branch: Branch<Leaf>): boolean {
    return !this.unspelled?.has(branch)
  }

  /** Where the pairs that spell `index` are in a list. */
  positionOf(branch: Branch<Leaf>, index: number): number {
    return this.unspelled?.get(branch)?.get(index) ?? index
  }

  /** Puts the value, or the items, of one pair under `name`. */
  put(parent: NestedQuery<Leaf>, name: string | number, value: Leaf | Leaf[]): void {
    const existing = parent[name]
    if (existing === undefined || this.duplicates === 'last') parent[name] = value
    else if (this.duplicates === 'array') {
      const branch = this.branchAt(parent, name) as Branch<Leaf>
      if (Array.isArray(value)) for (const item of value) this.append(branch, item)
      else this.append(branch, value)
    }
  }

  /** The index that `[]` stands for in `value`. A single value counts as a list of one. */
  nextIndex(value: NestedValue<Leaf> | undefined): number {
    if (!isBranch(value)) return value === undefined ? 0 : 1
    return Array.isArray(value) ? value.length : (this.nextIndexes?.get(value) ?? 0)
  }

  /** A copy of `value` in which objects that hold only list positions are arrays. */
  closeGaps(value: NestedValue<Leaf>, maxGap: number = MAX_GAP): NestedValue<Leaf> {
    if (!isBranch(value)) return value
    if (Array.isArray(value)) return value.map((item) => this.closeGaps(item, maxGap))
    const entries = Object.entries(value) as [string, NestedValue<Leaf>][]
    const isList =
      value !== this.root &&
      this.nextIndex(value) <= entries.length + maxGap &&
      entries.every(([name]) => isIndex(name))
    if (isList) return entries.map(([, item]) => this.closeGaps(item, maxGap))
    const copy = recordLike<NestedValue<Leaf>>(value)
    for (const [name, child] of entries) copy[name] = this.closeGaps(child, maxGap)
    return copy
  }

  /** What is under `name`. A single value there becomes a list of one. */
  private branchAt(parent: NestedQuery<Leaf>, name: string | number): Branch<Leaf> | undefined {
    const existing = parent[name]
    if (existing === undefined || isBranch(existing)) return existing
    const list = [existing]
    parent[name] = list
    this.noteUnspelled(list, 0)
    return list
  }

  private indexOf(segment: string, branch: Branch<Leaf> | undefined): number | undefined {
    if (segment === '') return this.nextIndex(branch)
    if (!isIndex(segment)) return
    const index = Number(segment)
    const taken = branch && this.unspelled?.get(branch)
    if (!taken?.has(index)) return index
    // In `a[]=x&a[0]=y` the two are items of one list, and not two values of one item.
    const position = taken.get(index) ?? this.nextIndex(branch)
    if (!taken.has(position)) taken.set(position, undefined)
    taken.set(index, position)
    return position
  }

  private noteUnspelled(branch: Branch<Leaf>, position: number): void {
    if (!this.hasPaths) return
    this.unspelled ??= new Map()
    const positions = this.unspelled.get(branch) ?? new Map<number, number | undefined>()
    this.unspelled.set(branch, positions.set(position, undefined))
  }

  /** `existing`, or what takes its place, ready for an index or else for a name. */
  private branchFor(index: number | undefined, existing?: Branch<Leaf>): Branch<Leaf> {
    if (existing === undefined && index === undefined) return Object.create(null)
    // An empty array would grow by 17 slots for its first item.
    if (existing === undefined && index === 0) return new Array(1)
    let branch: Branch<Leaf> = existing ?? []
    if (Array.isArray(branch)) {
      if (index !== undefined && index <= branch.length) return branch
      branch = this.toRecord(branch)
    }
    if (index !== undefined) this.reserve(branch, index)
    return branch
  }

  private append(branch: Branch<Leaf>, item: Leaf): void {
    const position = this.nextIndex(branch)
    this.noteUnspelled(branch, position)
    if (Array.isArray(branch)) branch.push(item)
    else branch[this.reserve(branch, position)] = item
  }

  private toRecord(items: NestedValue<Leaf>[]): NestedQuery<Leaf> {
    const record: NestedQuery<Leaf> = emptyRecord()
    for (const [index, item] of items.entries()) record[this.reserve(record, index)] = item
    const positions = this.unspelled?.get(items)
    if (positions) this.unspelled?.set(record, positions)
    return record
  }

  private reserve(record: NestedQuery<Leaf>, index: number): number {
    this.nextIndexes ??= new Map()
    const next = this.nextIndexes.get(record)
    if (next === undefined) makeSparse(record)
    this.nextIndexes.set(record, Math.max(next ?? 0, index + 1))
    return index
  }
}

/** An empty object that is ready for the keys of `source`. */
export function recordLike<Value>(source: object): Record<string, Value> {
  const record = emptyRecord<Value>()
  // Numbered keys come first.
  if (isIndex(Object.keys(source)[0] ?? '')) makeSparse(record)
  return record
}

// V8 gives the key `1000` an array of 1,500 slots, unless the object has held a huge index before.
function makeSparse(record: Record<string, unknown>): void {
  record[LARGEST_INDEX] = undefined
  delete record[LARGEST_INDEX]
}
