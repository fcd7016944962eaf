import { find } from '../wire/pairs'
import { childKey, type Nesting } from '../wire/path'
import { splitItems } from '../wire/separator'
import { decodeQuickly } from './escape'
import {
  checkChoice,
  checkFunction,
  type Format,
  type FormatOptions,
  joinerOf,
  overLimit,
  resolveFormat,
} from './format'
import { pathOf } from './key'
import { type OptionOf, readScalar, type ScalarOf, type ScalarOptions } from './scalar'
import { readSimple } from './simple'
import { type QuerySource, queryText } from './source'
import {
  type Duplicates,
  isBranch,
  type NestedQuery,
  type NestedValue,
  recordLike,
  type Scalar,
  Tree,
} from './tree'

/** How {@link parse} reads. */
export interface ParseOptions<Value = Scalar, Revived = unknown>
  extends FormatOptions,
    ScalarOptions {
  /** What a repeated key gives. Default: `'array'`. */
  readonly duplicates?: Duplicates | undefined
  /** `false` leaves escapes and `+` as they are. */
  readonly decode?: boolean | undefined
  /** Unescapes every key and value, in place of the built-in decoding. */
  readonly decoder?: ((raw: string, part: 'key' | 'value') => string) | undefined
  /** Maps each single value; a list's items come under the list's key. `undefined` drops it. */
  readonly reviver?: ((key: string, value: Value) => Revived) | undefined
}

/** {@link ParseOptions}, in a form from which the compiler infers each option that is given. */
export type InferredOptions<Options, Revived> = {
  readonly [Name in keyof Options]: Name extends keyof ParseOptions ? Options[Name] : never
} & ParseOptions<ScalarOf<Options>, Revived>

/** A query read without `nesting`. */
export interface FlatQuery<Value = string | string[]> {
  [key: string]: Value | undefined
}

type Shape<Options, Value> = [OptionOf<Options, 'nesting'>] extends [undefined]
  ? [OptionOf<Options, 'duplicates'>, OptionOf<Options, 'arrayFormat'>] extends [
      'first' | 'last',
      'repeat' | undefined,
    ]
    ? FlatQuery<Value>
    : FlatQuery<Value | Value[]>
  : NestedQuery<Value>

/** What {@link parse} gives for `Options`, and for a reviver that returns `Revived`. */
export type ParsedQuery<Options = unknown, Revived = never> = Shape<
  Options,
  [Revived] extends [never] ? ScalarOf<Options> : Exclude<Revived, undefined>
>

/**
 * Reads query text, or the query of a URL, into an object that inherits nothing. Malformed escapes
 * never throw; a query past the limits does.
 *
 * @example
 * parse('?tag=a&tag=b&page=2') // { tag: ['a', 'b'], page: '2' }
 * parse('price[min]=10', { nesting: 'bracket', parseNumbers: true }) // { price: { min: 10 } }
 */
export function parse<const Options = unknown, Revived = never>(
  source: QuerySource,
  options?: InferredOptions<Options, Revived>,
): ParsedQuery<Options, Revived>
export function parse(source: QuerySource, options?: ParseOptions): unknown {
  if (!options) return readSimple(queryText(source))
  const format = resolveFormat(options)
  const { duplicates, decoder, reviver } = options
  if (duplicates !== undefined) checkChoice('duplicates', duplicates, ['array', 'first', 'last'])
  checkFunction('decoder', decoder)
  checkFunction('reviver', reviver)

  const tree = readTree(queryText(source, format), format, options)
  const maxGap = format.arrayFormat === 'index' ? Number.POSITIVE_INFINITY : undefined
  const result = tree.mayHaveGaps ? tree.closeGaps(tree.root, maxGap) : tree.root
  return reviver ? revive(undefined, result, reviver, format.nesting) : result
}

/** Gathers the values of query text, each at the path that its key spells. */
export function readTree(text: string, format: Format, options: ParseOptions): Tree<Scalar> {
  const { separator, keyValueSeparator, arrayFormat } = format
  const decodes = options.decode !== false
  const decoder = decodes ? options.decoder : undefined
  const hasPaths = !!format.nesting || arrayFormat === 'bracket' || arrayFormat === 'index'
  const tree = new Tree<Scalar>(options.duplicates ?? 'array', hasPaths)
  const joiner = joinerOf(arrayFormat, format)
  const staysText = !(joiner || options.parseNumbers || options.parseBooleans || options.parseNull)
  // Where each mark comes next. It is searched for again only once passed, which keeps this linear.
  let equals = -1
  let percent = decodes ? find(text, '%', 0) : text.length
  let plus = decodes ? find(text, '+', 0) : text.length
  let pairs = 0

  for (let start = 0, end = 0; start < text.length; start = end + separator.length) {
    end = find(text, separator, start)
    if (end === start) continue
    if (++pairs > format.maxPairs) throw overLimit(format.maxPairs, 'pairs')
    if (equals < start) equals = find(text, keyValueSeparator, start)
    const isBare = equals >= end
    const keyEnd = isBare ? end : equals
    const isKeyEscaped = decoder !== undefined || percent < keyEnd
    let key = text.slice(start, keyEnd)
    let value = isBare ? '' : text.slice(equals + keyValueSeparator.length, end)

    if (decoder) {
      key = decoder(key, 'key')
      if (!isBare) value = decoder(value, 'value')
    } else if (percent < end || plus < end) {
      if (isKeyEscaped || plus < keyEnd) key = decodeQuickly(key)
      value = decodeQuickly(value)
      if (percent < end) percent = find(text, '%', end)
      if (plus < end) plus = find(text, '+', end)
    }

    let read = staysText ? value : readValue(value, isBare, joiner, options)
    if (isBare && options.emptyLists && /.\[\]$/s.test(key)) {
      key = key.slice(0, -'[]'.length)
      read = []
    }
    if (hasPaths) tree.add(pathOf(key, format, isKeyEscaped), read)
    else tree.put(tree.root, key, read)
  }
  return tree
}

function readValue(
  text: string,
  isBare: boolean,
  joiner: string | undefined,
  options: ParseOptions,
): Scalar | Scalar[] {
  if (isBare && options.parseNull) return null
  if (!joiner) return readScalar(text, options)
  const texts = options.decode === false ? text.split(joiner) : splitItems(text, joiner)
  const items = texts.map((item) => readScalar(item, options))
  return items.length > 1 ? items : (items[0] as Scalar)
}

function revive(
  key: string | undefined,
  value: NestedValue<Scalar>,
  reviver: (key: string, value: Scalar) => unknown,
  nesting: Nesting | undefined,
): unknown {
  if (!isBranch(value)) return reviver(key ?? '', value)
  const keyOf = (name: string): string => (key === undefined ? name : childKey(key, name, nesting))
  if (Array.isArray(value)) {
    return value
      .map((item, index) =>
        revive(isBranch(item) ? keyOf(`${index}`) : key, item, reviver, nesting),
      )
      .filter((item) => item !== undefined)
  }
  const record = recordLike(value)
  for (const [name, child] of Object.entries(value)) {
    const revived = revive(keyOf(name), child as NestedValue<Scalar>, reviver, nesting)
    if (revived !== undefined) record[name] = revived
  }
  return record
}
