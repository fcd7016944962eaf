import type { Pair } from './pairs'

/** Groups items by a name, keeping the order of first appearance. */
export function groupBy<Item, Name>(
  items: Iterable<Item>,
  nameOf: (item: Item) => Name,
): Map<Name, Item[]> {
  const groups = new Map<Name, Item[]>()
  for (const item of items) {
    const name = nameOf(item)
    const group = groups.get(name)
    if (group) group.push(item)
    else groups.set(name, [item])
  }
  return groups
}

/** Whether two runs of pairs say the same, however each is escaped. */
export function samePairs(a: readonly Pair[] = [], b: readonly Pair[] = []): boolean {
  return (
    a.length === b.length &&
    a.every((pair, index) => pair.key === b[index]?.key && pair.text === b[index].text)
  )
}

/** The keys whose texts differ between two queries. Escaping and the order of keys do not count. */
export function changedKeys(before: readonly Pair[], after: readonly Pair[]): Set<string> {
  // Most edits leave both ends alone, and what is the same there cannot differ in a group.
  let start = 0
  let end = 0
  const shorter = Math.min(before.length, after.length)
  while (start < shorter && before[start] === after[start]) start++
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++
  const byKey = (pairs: readonly Pair[]): Map<string, Pair[]> =>
    groupBy(pairs.slice(start, pairs.length - end), (pair) => pair.key)
  const old = byKey(before)
  const fresh = byKey(after)
  return new Set(
    [...old.keys(), ...fresh.keys()].filter((key) => !samePairs(old.get(key), fresh.get(key))),
  )
}

/**
 * Swaps whole groups of pairs. Each group in `replacements` goes where its first old pair stood, or
 * at the end. Pairs of every other group keep their bytes and their order.
 */
export function replaceGroups<Group>(
  pairs: readonly Pair[],
  groupOf: (pair: Pair) => Group,
  replacements: ReadonlyMap<Group, readonly Pair[]>,
): Pair[] {
  const unplaced = new Map(replacements)
  const result: Pair[] = []
  for (const pair of pairs) {
    const group = groupOf(pair)
    if (!replacements.has(group)) result.push(pair)
    for (const replacement of unplaced.get(group) ?? []) result.push(replacement)
    unplaced.delete(group)
  }
  return result.concat(...unplaced.values())
}

/** Gives `target` the pairs that `source` has for `keys`. */
export function copyKeys(
  target: readonly Pair[],
  source: readonly Pair[],
  keys: Iterable<string>,
): Pair[] {
  const groups = groupBy(source, (pair) => pair.key)
  const replacements = new Map([...keys].map((key) => [key, groups.get(key) ?? []]))
  return replaceGroups(target, (pair) => pair.key, replacements)
}

/** The pairs as a `URLSearchParams`. */
export function toParams(pairs: readonly Pair[]): URLSearchParams {
  return new URLSearchParams(pairs.map((pair) => [pair.key, pair.text]))
}

/** Lets `edit` change the pairs as a `URLSearchParams`. Keys that it leaves alone keep their bytes. */
export function editPairs(pairs: readonly Pair[], edit: (params: URLSearchParams) => void): Pair[] {
  const params = toParams(pairs)
  edit(params)
  const edited = [...params].map(([key, text]) => ({ key, text }))
  return copyKeys(pairs, edited, changedKeys(pairs, edited))
}
