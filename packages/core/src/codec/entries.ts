import type { Pair } from '../wire/pairs'
import { segmentName, splitPath } from '../wire/path'
import { equal } from './equality'
import type { Entries, Entry, Fault, Format, Shape } from './shape'

/** Whether an entry is meant for the shape that holds it, and not for one of its parts. */
export function isDirect(entry: Entry): boolean {
  return !entry.path?.length
}

/** A key as it is compared. */
export function foldCase(key: string, format?: Pick<Format, 'ignoreKeyCase'>): string {
  return format?.ignoreKeyCase ? key.toLowerCase() : key
}

/** Hands entries one level down, by their next segment. Direct ones are left out. */
export function branches(entries: Entries, format?: Format): Map<string, Entries> {
  const groups = new Map<string, [Entry]>()
  for (const { key, text, path } of entries) {
    if (!path?.length) continue
    const name = foldCase(segmentName(path[0] as string), format)
    const entry = { key, text, path: path.slice(1) }
    const group = groups.get(name)
    if (group) group.push(entry)
    else groups.set(name, [entry])
  }
  return groups
}

/** Reads the pairs that `shape` wrote under `key`, as a reload would. */
export function readBack(
  shape: Shape,
  pairs: readonly Pair[],
  key: string,
  faults: Fault[],
  base?: unknown,
): unknown {
  const entries = pairs.map((pair) =>
    pair.key === key
      ? pair
      : {
          key: pair.key,
          text: pair.text,
          path: splitPath(`_${pair.key.slice(key.length)}`).slice(1),
        },
  )
  return entries.length ? shape.read(entries as [Entry], faults, base) : undefined
}

/** Whether a shape reads `text` with no fault. */
export function accepts(shape: Shape, text: string): boolean {
  const faults: Fault[] = []
  shape.read([{ key: '', text }], faults)
  return !faults.length
}

/** Writes a value and reads it back, so that `faults`, which starts empty, has all that is wrong. */
export function rehearse(
  shape: Shape,
  value: unknown,
  key: string,
  faults: Fault[],
  base?: unknown,
): Pair[] {
  const pairs = shape.write(value, key, faults, base)
  if (!faults.length) readBack(shape, pairs, key, faults, base)
  return pairs
}

/** Writes a value, or nothing if `base` says the same. */
export function writeUnlessDefault(
  shape: Shape,
  value: unknown,
  key: string,
  faults: Fault[],
  base: unknown,
  { keepDefault, context }: Format,
): Pair[] {
  if (value === undefined || (shape.equals ?? equal)(value, base)) {
    // A default such as `Infinity` has no text to keep.
    const found: Fault[] = []
    const kept = keepDefault && base !== undefined && rehearse(shape, base, key, found, base)
    return kept && !found.length ? kept : []
  }
  const pairs = shape.write(value, key, faults, base)
  return !keepDefault && context.compounds?.readsAsBase(shape, pairs, key, base) ? [] : pairs
}
