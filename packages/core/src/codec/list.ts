import { MAX_LENGTH, MAX_PAIRS, tooLarge } from '../wire/limits'
import type { Pair } from '../wire/pairs'
import { childKey } from '../wire/path'
import { joinItems, splitItems } from '../wire/separator'
import { accepts, branches, isDirect } from './entries'
import { fail, refuse, within } from './faults'
import type { Entries, Fault, Format, Shape } from './shape'

// Empty text is the empty list, so an only item of this form gets one more `~`.
const ALL_TILDES = /^~*$/

/** A segment of a key that names an item: an index, or nothing. */
export const INDEX = /^\d*$/

/** A format in which a comma list may have another separator. */
export interface ListFormat extends Format {
  readonly separator?: string
}

/** The shape of an array. A bad item is dropped alone. */
export function listShape(item: Shape, format: ListFormat): Shape {
  return {
    type: 'array',
    required: true,
    child: (segment) => (INDEX.test(segment) ? item : undefined),
    read(entries, faults) {
      const values: unknown[] = []
      let index = 0
      forEachItem(entries, [item], format, faults, (group) => {
        const value = within(index++, faults, () => item.read(group, faults))
        if (value !== undefined) values.push(value)
      })
      if (values.length || !entries.some((entry) => entry.text)) return values
    },
    write: (value, key, faults) =>
      Array.isArray(value)
        ? writeItems(value, [item], key, format, faults)
        : refuse(faults, key, value, 'expected a value of type array'),
  }
}

/** Visits the items in any spelling, each with the position that the link gives it. */
export function forEachItem(
  entries: Entries,
  shapes: readonly Shape[],
  { arrayFormat, separator = ',' }: ListFormat,
  faults: Fault[],
  visit: (item: Entries, position: number) => void,
): void {
  const [{ key, text, path = [] }] = entries
  if (entries.length === 1 && path.length < 2 && !Number(path[0]) && ALL_TILDES.test(text)) {
    if (!text) return
    entries = [{ key, text: text.slice(1) }]
  }
  let position = 0
  for (const entry of entries) {
    if (!isDirect(entry)) continue
    const { key, text } = entry
    const isJoined =
      text.includes(',') && shapes.every((shape) => shape.commaFree && !accepts(shape, text))
    const items =
      arrayFormat === 'comma' ? splitItems(text, separator) : isJoined ? text.split(',') : [text]
    for (const item of items) visit([{ key, text: item }], position++)
  }
  if (entries.every(isDirect)) return
  for (const [index, group] of [...branches(entries)].sort(([a], [b]) => Number(a) - Number(b))) {
    if (index) visit(group, Number(index))
    else {
      for (const entry of group) {
        if (isDirect(entry)) visit([entry], position++)
        else fail(faults, 'invalid-text', entry, 'expected an index inside []')
      }
    }
  }
}

/** Writes `values`. The last of `shapes` serves for all the items after it. */
export function writeItems(
  values: readonly unknown[],
  shapes: readonly Shape[],
  key: string,
  { arrayFormat, nesting, separator = ',' }: ListFormat,
  faults: Fault[],
): Pair[] {
  const isNested = shapes.some((shape) => shape.child)
  const keyAt = (index: number): string => {
    if (arrayFormat === 'index') return `${key}[${index}]`
    if (isNested) return childKey(key, `${index}`, nesting)
    return arrayFormat === 'bracket' ? `${key}[]` : key
  }
  const isCommaList = arrayFormat === 'comma' && !isNested
  if (values.length > (isCommaList ? MAX_LENGTH : MAX_PAIRS)) {
    return refuse(faults, key, `${values.length} items`, tooLarge().message, 'too-large')
  }
  let pairs: Pair[] = []
  for (const [index, value] of values.entries()) {
    const shape = shapes[index] ?? (shapes.at(-1) as Shape)
    const written = within(index, faults, () => shape.write(value, keyAt(index), faults))
    for (const pair of written) pairs.push(pair)
  }
  if (!pairs.length) return [{ key, text: '' }]
  if (isCommaList) {
    const texts = pairs.map((pair) => pair.text)
    pairs = [{ key, text: joinItems(texts, separator) }]
  }
  const [first] = pairs as [Pair]
  return pairs.length === 1 && first.key === keyAt(0) && ALL_TILDES.test(first.text)
    ? [{ key: first.key, text: `~${first.text}` }]
    : pairs
}
