import { summary } from '../codec/check'
import type { Codec, ShapeFactory } from '../codec/custom'
import { exempting } from '../codec/defaults'
import { branches, foldCase, isDirect } from '../codec/entries'
import { equal, isPlainObject, own } from '../codec/equality'
import { fail, refuse, within } from '../codec/faults'
import type { Entries, Fault, Format, Shape } from '../codec/shape'
import { assertSeparator, joinItems, splitItems } from '../wire/separator'
import { compound } from './compound'
import { type BuilderOptions, type Field, field, shapeOfField } from './field'

/** The two ends of a range, both inclusive. One that is missing is open. */
export interface Range<Value> {
  min?: Value
  max?: Value
}

/** What {@link range} takes. */
export interface RangeOptions<Value> extends BuilderOptions<Range<Value>> {
  /** What stands between the ends: `'-'` gives `10-50` and `-9--2`. The default is `'..'`. */
  separator?: string
}

const ENDS = ['min', 'max'] as const
const EXPECTED = 'expected a range with a min, a max or both'
// Empty text is an open end, so an end of this form gets one more `~`.
const ALL_TILDES = /^~*$/
// Each separator is tried as the one that parts the ends, which a long link must not make slow.
const MAX_SEPARATORS = 16

/**
 * Two values of another field in one key, as in `10..50` or `..50`. A bad end is dropped alone.
 *
 * @example
 * const price = f.range(f.number({ min: 0 }))
 */
export function range<Value extends number | bigint | string | Date>(
  item: Codec<Value | null | undefined>,
  { separator = '..', default: fallback = {}, ...options }: NoInfer<RangeOptions<Value>> = {},
): Field<Range<Value>> {
  const build: ShapeFactory = (format, name) => {
    if (process.env.NODE_ENV !== 'production') assertSeparator(separator, name)
    const end = { ...shapeOfField(item, format, name), fallback: undefined, optional: true }
    return rangeShape(end, separator, format)
  }
  return compound(field(build, { ...options, default: fallback }))
}

function rangeShape(end: Shape, separator: string, format: Format): Shape {
  const members = ENDS.map((name) => ({ name, shape: end }))

  const endAt = (name: string, base: unknown): Shape => exempting(end, own(base, name))

  /** The pairs of each end. A GET form sends them under keys of their own, such as `price.min`. */
  function entriesOfEnds(entries: Entries, faults: Fault[]): Map<string, Entries> {
    const ends = branches(entries, format)
    const joined = entries.find((entry) => isDirect(entry) && entry.text.trim())
    if (!joined) return ends
    const texts = splitEnds(joined.text, separator, end)
    if (!texts) fail(faults, 'invalid-text', joined, `expected a range such as 1${separator}5`)
    for (const [index, name] of ENDS.entries()) {
      const text = texts?.[index]
      if (text !== undefined && !ends.has(name)) ends.set(name, [{ key: joined.key, text }])
    }
    return ends
  }

  return {
    type: 'custom',
    required: true,
    members,
    child: (segment) => members.find(({ name }) => name === foldCase(segment, format))?.shape,
    read(entries, faults, base) {
      const known = faults.length
      const value: Range<number> = {}
      for (const [name, group] of entriesOfEnds(entries, faults)) {
        // A form's empty input is an open end, even where the ends are text.
        if (group[0].path && !group[0].text) continue
        const read = within(name, faults, () => endAt(name, base).read(group, faults))
        if (read !== undefined) value[name as 'min'] = read as number
      }
      if (isBackwards(value, end)) {
        return fail(faults, 'invalid-value', summary(entries), 'expected min to be at most max')
      }
      const isBlank = entries.every((entry) => isDirect(entry) && !entry.text.trim())
      return equal(value, {}) && (isBlank || faults.length > known) ? undefined : value
    },
    write(value, key, faults, base) {
      if (!isRange(value)) return refuse(faults, key, value, EXPECTED)
      const texts = ENDS.map((name) =>
        (value[name] ?? null) === null
          ? undefined
          : within(name, faults, () => endAt(name, base).write(value[name], key, faults))[0]?.text,
      )
      return [{ key, text: joinEnds(texts, separator, end) }]
    },
  }
}

function isRange(value: unknown): value is Range<unknown> {
  return isPlainObject(value) && Object.keys(value).every((name) => ENDS.includes(name as 'min'))
}

/** The words of a `oneOf` have an order that only the app knows. */
function isBackwards({ min, max }: Range<number>, end: Shape): boolean {
  return (min as number) > (max as number) && (end.type !== 'enum' || typeof min === 'number')
}

/** The text of each end. That of an open end is `undefined`. */
type Texts = readonly (string | undefined)[]

/** Escapes the separator inside an end only where the text could be read another way. */
function joinEnds(texts: Texts, separator: string, end: Shape): string {
  const marked = texts.map((text) => text?.replace(ALL_TILDES, '~$&') ?? '')
  const plain = marked.join(separator)
  return equal(splitEnds(plain, separator, end), texts) ? plain : joinItems(marked, separator)
}

/** Of several separators, as in `-9--2`, only one may leave two ends that can be read. */
function splitEnds(joined: string, separator: string, end: Shape): Texts | undefined {
  const unmark = (marked: string): string | undefined => {
    const text = splitItems(marked, separator).join(separator)
    return ALL_TILDES.test(text) ? (text ? text.slice(1) : undefined) : text
  }
  const isReadable = (text: string | undefined): boolean => {
    const faults: Fault[] = []
    if (text !== undefined) end.read([{ key: '', text }], faults)
    return faults[0]?.code !== 'invalid-text'
  }
  const splits: Texts[] = []
  for (let at = joined.indexOf(separator); at >= 0; at = joined.indexOf(separator, at + 1)) {
    if (splits.length === MAX_SEPARATORS) return
    splits.push([joined.slice(0, at), joined.slice(at + separator.length)].map(unmark))
  }
  const fitting = splits.length > 1 ? splits.filter((texts) => texts.every(isReadable)) : splits
  return fitting.length === 1 ? fitting[0] : undefined
}
