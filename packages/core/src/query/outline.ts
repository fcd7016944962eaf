import { QueryError } from '../wire/error'
import { MAX_DEPTH } from '../wire/limits'
import type { Pair } from '../wire/pairs'
import { isIndex, splitKey } from './key'
import { isBranch, leavesOf, type NestedQuery, type NestedValue, Tree } from './tree'

/** A place in a query: `'a[b][c]'`, `'a.b.c'` or `['a', 'b', 'c']`. */
export type Path = string | readonly (string | number)[]

/** The names of a path, without the `[]` that may end it. */
export function namesOf(path: Path): string[] {
  const names = allNamesOf(path)
  return endsInList(names) ? names.slice(0, -1) : names
}

/** Whether a path ends in `[]`. */
export function isAppend(path: Path): boolean {
  return endsInList(allNamesOf(path))
}

function allNamesOf(path: Path): string[] {
  if (typeof path === 'string') return splitKey(path, 'dot', MAX_DEPTH)
  if (Array.isArray(path) && path.length > 0) return path.map(String)
  throw new QueryError('invalid-value', 'A path is text, or an array of at least one name')
}

function endsInList(names: readonly string[]): boolean {
  return names.length > 1 && names.at(-1) === ''
}

/** The pairs of a query as a tree, so that reading and editing agree on what a path means. */
export class Outline {
  /** The names of each pair's key. */
  readonly paths: readonly string[][]
  /** Its leaves are positions in `pairs`. */
  readonly tree = new Tree<number>('array')

  constructor(readonly pairs: readonly Pair[]) {
    this.paths = pairs.map((pair) => allNamesOf(pair.key))
    for (const [position, path] of this.paths.entries()) this.tree.add(path, position)
  }

  /** The part of the tree at a path. An index is the one that the link spells. */
  at(names: readonly string[]): NestedValue<number> | undefined {
    let node: NestedValue<number> | undefined = this.tree.root
    for (const name of names) {
      // A single value is also a list of one.
      const branch: NestedQuery<number> | (NestedValue<number> | undefined)[] = isBranch(node)
        ? node
        : [node]
      if (!Array.isArray(branch)) node = branch[name]
      else if (!isIndex(name)) node = undefined
      else node = branch[this.tree.positionOf(branch as NestedValue<number>[], Number(name))]
    }
    return node
  }

  /** The positions of the pairs at a path or below it, in the order of the link. */
  positionsAt(names: readonly string[]): number[] {
    return leavesOf(this.at(names)).sort((a, b) => a - b)
  }

  /** The pair at a position of the tree. */
  pair(position: number): Pair {
    return this.pairs[position] as Pair
  }
}
