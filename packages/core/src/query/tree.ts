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

type Branch<Leaf> = NestedValue<Leaf>[] | NestedQuery<Leaf>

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

  constructor(private readonly duplicates: Duplicates) {}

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
      const existing: NestedValue<Leaf> | undefined = parent[name]
      const index: number | undefined = this.indexOf(segment, existing)
      const branch: Branch<Leaf> = this.branchFor(index, existing)
      if (branch !== existing) parent[name] = branch
      parent = branch as NestedQuery<Leaf>
      name = index ?? segment
    }
    if (Array.isArray(parent) && name === parent.length) parent.push(value)
    else this.put(parent, name, value)
  }

  /** Puts the value, or the items, of one pair under `name`. */
  put(parent: NestedQuery<Leaf>, name: string | number, value: Leaf | Leaf[]): void {
    const existing = parent[name]
    if (existing === undefined || this.duplicates === 'last') parent[name] = value
    else if (this.duplicates === 'array') {
      const branch = isBranch(existing) ? existing : [existing]
      if (branch !== existing) parent[name] = branch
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

  private indexOf(segment: string, value: NestedValue<Leaf> | undefined): number | undefined {
    if (segment === '') return this.nextIndex(value)
    return isIndex(segment) ? Number(segment) : undefined
  }

  /** `existing`, or what takes its place, ready for an index or else for a name. */
  private branchFor(index: number | undefined, existing?: NestedValue<Leaf>): Branch<Leaf> {
    if (existing === undefined && index === undefined) return Object.create(null)
    // An empty array would grow by 17 slots for its first item.
    if (existing === undefined && index === 0) return new Array(1)
    let branch: Branch<Leaf>
    if (isBranch(existing)) branch = existing
    else branch = existing === undefined ? [] : [existing]
    if (Array.isArray(branch)) {
      if (index !== undefined && index <= branch.length) return branch
      branch = this.toRecord(branch)
    }
    if (index !== undefined) this.reserve(branch, index)
    return branch
  }

  private append(branch: Branch<Leaf>, item: Leaf): void {
    if (Array.isArray(branch)) branch.push(item)
    else branch[this.reserve(branch, this.nextIndex(branch))] = item
  }

  private toRecord(items: readonly NestedValue<Leaf>[]): NestedQuery<Leaf> {
    const record: NestedQuery<Leaf> = emptyRecord()
    for (const [index, item] of items.entries()) record[this.reserve(record, index)] = item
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
