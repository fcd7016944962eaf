import { hideCommas, showCommas } from '../wire/escape'
import type { Pair } from '../wire/pairs'
import { childKey } from '../wire/path'
import { branches, isDirect } from './entries'
import { copy } from './equality'
import { fail, refuse, within } from './faults'
import type { Entries, Fault, Format, Shape } from './shape'

// Empty text is the empty list, so an only item of this form gets one more `~`.
const ALL_TILDES = /^~*$/
const INDEX = /^\d*$/

/** The shape of an array, or of a set. A bad item is dropped alone. */
export function listShape(item: Shape, format: Format, type: 'array' | 'set' = 'array'): Shape {
  return {
    type,
    required: true,
    child: (segment) => (INDEX.test(segment) ? item : undefined),
    read(entries, faults) {
      const items = itemsOf(entries, [item], format, faults)
      const values = items
        .map(([, group], index) => within(index, faults, () => item.read(group, faults)))
        .filter((value) => value !== undefined)
      if (!values.length && entries.some((entry) => entry.text)) return
      return type === 'set' ? new Set(values) : values
    },
    write(value, key, faults) {
      const isRightType = type === 'set' ? value instanceof Set : Array.isArray(value)
      if (!isRightType) return refuse(faults, key, value, `expected a value of type ${type}`)
      return writeItems([...(value as Iterable<unknown>)], [item], key, format, faults)
    },
  }
}

/** The shape of a tuple. Positions matter, so a bad item with no default spoils the whole. */
export function tupleShape(
  fixed: readonly Shape[],
  rest: Shape | undefined,
  format: Format,
): Shape {
  const shapes = rest ? [...fixed, rest] : fixed
  const shapeAt = (index: number): Shape | undefined => fixed[index] ?? rest
  const expected = `expected ${fixed.length} items`
  return {
    type: 'tuple',
    required: true,
    child: (segment) => (INDEX.test(segment) ? (shapeAt(Number(segment)) ?? fixed[0]) : undefined),
    read(entries, faults) {
      const items = itemsOf(entries, shapes, format, faults)
      const values = fixed.map((shape) => (shape.required ? undefined : copy(shape.fallback)))
      for (const [position, group] of items) {
        const index = Math.min(position, values.length)
        const shape = shapeAt(index)
        if (!shape) return fail(faults, 'invalid-text', group[0], expected)
        const value = within(index, faults, () => shape.read(group, faults))
        if (value !== undefined) values[index] = value
      }
      if (fixed.some((shape, index) => shape.required && values[index] === undefined)) {
        if (entries.some((entry) => entry.text)) fail(faults, 'invalid-text', entries[0], expected)
        return
      }
      return withoutTrailingGaps(values)
    },
    write: (value, key, faults) =>
      Array.isArray(value) && (rest || value.length <= fixed.length)
        ? writeItems(withoutTrailingGaps([...value]), shapes, key, format, faults)
        : refuse(faults, key, value, expected),
  }
}

function withoutTrailingGaps(values: unknown[]): unknown[] {
  while (values.length && values.at(-1) === undefined) values.pop()
  return values
}

/** Finds the items in any spelling, each with the position that the link gives it. */
function itemsOf(
  entries: Entries,
  shapes: readonly Shape[],
  format: Format,
  faults: Fault[],
): [position: number, entries: Entries][] {
  const [first] = entries
  if (entries.length === 1 && (first.path?.length ?? 0) < 2 && ALL_TILDES.test(first.text)) {
    return first.text ? [[0, [{ key: first.key, text: first.text.slice(1) }]]] : []
  }
  const isCommaList = format.arrayFormat === 'comma'
  const splits = isCommaList || shapes.every((shape) => shape.commaFree)
  const items: [number, Entries][] = []
  for (const entry of entries.filter(isDirect)) {
    for (const text of splits ? entry.text.split(',') : [entry.text]) {
      items.push([items.length, [{ key: entry.key, text: isCommaList ? showCommas(text) : text }]])
    }
  }
  if (entries.every(isDirect)) return items
  for (const [index, group] of [...branches(entries)].sort(([a], [b]) => Number(a) - Number(b))) {
    if (index) items.push([Number(index), group])
    else {
      for (const entry of group) {
        if (isDirect(entry)) items.push([items.length, [entry]])
        else fail(faults, 'invalid-text', entry, 'expected an index inside []')
      }
    }
  }
  return items
}

/** Writes `values`. The last of `shapes` serves for all the items after it. */
function writeItems(
  values: readonly unknown[],
  shapes: readonly Shape[],
  key: string,
  { arrayFormat, nesting }: Format,
  faults: Fault[],
): Pair[] {
  const isNested = shapes.some((shape) => shape.child)
  const keyAt = (index: number): string => {
    if (arrayFormat === 'index') return `${key}[${index}]`
    if (isNested) return childKey(key, `${index}`, nesting)
    return arrayFormat === 'bracket' ? `${key}[]` : key
  }
  const pairs = values.flatMap((value, index) => {
    const shape = shapes[index] ?? (shapes.at(-1) as Shape)
    return within(index, faults, () => shape.write(value, keyAt(index), faults))
  })
  const [first] = pairs
  if (!first) return [{ key, text: '' }]
  if (pairs.length === 1 && first.key === keyAt(0) && ALL_TILDES.test(first.text)) {
    return [{ key: first.key, text: `~${first.text}` }]
  }
  return arrayFormat === 'comma' && !isNested
    ? [{ key, text: pairs.map((pair) => hideCommas(pair.text)).join() }]
    : pairs
}
