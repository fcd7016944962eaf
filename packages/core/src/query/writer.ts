import { childKey } from '../wire/path'
import { hideSeparator } from '../wire/separator'
import { type Encoder, type EncodingOptions, encoderOf } from './encoding'
import {
  type ArrayFormat,
  checkFunction,
  type Format,
  type FormatOptions,
  joinerOf,
  overLimit,
  resolveFormat,
} from './format'
import { rootKey } from './key'
import { enter, isLeftOut, isObject, toJson, toPlain, toRecord } from './plain'
import { findQuery } from './source'

/** How `stringify` writes. */
export interface StringifyOptions extends FormatOptions, EncodingOptions {
  /** With `nesting: 'dot'`, writes `a[0].b` for `a.0.b`. Both are always read. */
  readonly bracketIndexes?: boolean | undefined
  /** Orders the keys at every level: `true` by code unit, or a comparison. Default: as given. */
  readonly sort?: boolean | ((a: string, b: string) => number) | undefined
  readonly skipNull?: boolean | undefined
  readonly skipEmptyString?: boolean | undefined
  /** Goes in front, unless the query is empty. `true` is `?`. */
  readonly prefix?: boolean | string | undefined
  /** Maps each value, then each item or member of the result. `undefined` leaves it out. */
  readonly replacer?: ((key: string, value: unknown) => unknown) | undefined
}

/** Writes values as the pairs of one query. */
export class Writer {
  private readonly format: Format
  private readonly encode: Encoder
  private readonly ancestors: unknown[] = []
  private text = ''
  private pairs = 0

  /** `arrayFormats` overrides the list format at a key and below it. */
  constructor(
    private readonly options: StringifyOptions,
    private readonly arrayFormats?: ReadonlyMap<string, ArrayFormat>,
  ) {
    this.format = resolveFormat(options)
    this.encode = encoderOf(options, this.format)
    checkFunction('replacer', options.replacer)
    if (options.sort !== true) checkFunction('sort', options.sort)
  }

  /** Writes each own key of `values`. */
  writeAll(values: object): this {
    const { nesting, arrayFormat } = this.format
    const record = toRecord(values)
    for (const name of this.namesOf(record)) {
      this.write(nesting ? rootKey(name, nesting) : name, record[name], arrayFormat)
    }
    return this
  }

  /** Writes one value under a key that is spelled already. */
  write(key: string, value: unknown, arrayFormat: ArrayFormat): this {
    const plain = this.prepare(key, value)
    if (plain !== undefined) this.writePlain(key, plain, value, arrayFormat, 0)
    return this
  }

  /** The query text, with its prefix. */
  toString(): string {
    const { prefix } = this.options
    return prefix && this.text ? (prefix === true ? '?' : prefix) + this.text : this.text
  }

  private namesOf(record: object): string[] {
    const { sort } = this.options
    const names = Object.keys(record)
    return sort ? names.sort(sort === true ? undefined : sort) : names
  }

  /** What is written for `value`, or `undefined` for nothing. */
  private prepare(key: string, value: unknown): unknown {
    const { replacer, skipNull, skipEmptyString } = this.options
    const plain = toPlain(key, replacer ? replacer(key, value) : value)
    const isSkipped = (skipNull && plain === null) || (skipEmptyString && plain === '')
    return isSkipped || isLeftOut(plain) ? undefined : plain
  }

  private writePlain(
    key: string,
    plain: unknown,
    original: unknown,
    inherited: ArrayFormat,
    depth: number,
  ): void {
    const { nesting, maxDepth } = this.format
    if (depth > maxDepth) throw overLimit(maxDepth, 'levels')
    const arrayFormat = this.arrayFormats?.get(key) ?? inherited
    if (Array.isArray(plain)) this.writeList(key, plain, original, arrayFormat, depth)
    else if (nesting && isObject(plain)) {
      enter(this.ancestors, key, original, maxDepth)
      for (const name of this.namesOf(plain)) {
        const memberKey = childKey(key, name, nesting)
        const value = plain[name]
        const member = this.prepare(memberKey, value)
        if (member !== undefined) this.writePlain(memberKey, member, value, arrayFormat, depth + 1)
      }
      this.ancestors.pop()
    } else this.addPair(key, plain === null ? null : this.textOf(key, plain, arrayFormat))
  }

  private writeList(
    key: string,
    list: readonly unknown[],
    original: unknown,
    arrayFormat: ArrayFormat,
    depth: number,
  ): void {
    const { nesting, maxDepth } = this.format
    const joiner = joinerOf(arrayFormat, this.format)
    const items = list.map((item) => this.prepare(key, item))
    const { emptyLists, bracketIndexes } = this.options
    if (emptyLists && items.every((item) => item === undefined)) this.addPair(`${key}[]`, null)
    else if (nesting && items.some(isObject)) {
      // Only an index says which members belong to one item.
      enter(this.ancestors, key, original, maxDepth)
      let position = 0
      for (const [index, item] of items.entries()) {
        if (item === undefined) continue
        const itemKey = childKey(key, `${position++}`, bracketIndexes ? 'bracket' : nesting)
        this.writePlain(itemKey, item, list[index], arrayFormat, depth + 1)
      }
      this.ancestors.pop()
    } else if (joiner) {
      const texts = items
        .filter((item) => item !== undefined)
        .map((item) => this.textOf(key, item ?? '', arrayFormat))
      if (texts.length > 0) this.addPair(key, texts.join(joiner))
    } else {
      let position = 0
      for (const item of items) {
        if (item === undefined) continue
        if (nesting && arrayFormat !== 'repeat' && depth >= maxDepth) {
          throw overLimit(maxDepth, 'levels')
        }
        // A bare `a[]` would be read as the empty list.
        const isBare = emptyLists && item === null && arrayFormat === 'bracket'
        const index = arrayFormat === 'index' ? position++ : ''
        const itemKey = arrayFormat === 'repeat' || isBare ? key : `${key}[${index}]`
        this.addPair(itemKey, item === null ? null : this.textOf(key, item, arrayFormat))
      }
    }
  }

  private textOf(key: string, plain: unknown, arrayFormat: ArrayFormat): string {
    const text = isObject(plain) ? toJson(key, plain, this.format.maxDepth) : `${plain}`
    const joiner = joinerOf(arrayFormat, this.format)
    return joiner && this.options.encode !== false ? hideSeparator(text, joiner) : text
  }

  private addPair(key: string, text: string | null): void {
    const { separator, keyValueSeparator, maxLength, maxPairs } = this.format
    let pair = this.encode(key, 'key')
    // An empty bare key would be no pair at all.
    if (text !== null || pair === '') pair += keyValueSeparator + this.encode(text ?? '', 'value')
    this.text = this.pairs === 0 ? this.unlikeUrl(key, pair) : this.text + separator + pair
    if (++this.pairs > maxPairs) throw overLimit(maxPairs, 'pairs')
    if (this.text.length > maxLength) throw overLimit(maxLength, 'characters')
  }

  /** Escapes the slashes of a first pair such as `/a=1`, which `parse` would take for a path. */
  private unlikeUrl(key: string, pair: string): string {
    const mayMislead = key.includes('/') || this.format.hasOwnSeparators
    if (!mayMislead || this.options.encode === false) return pair
    return findQuery(pair, this.format) === pair ? pair : pair.replaceAll('/', '%2F')
  }
}
