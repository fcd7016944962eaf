import { type ArrayFormat, type Format, joinerOf, resolveFormat } from '../query/format'
import { isIndex, rootKey } from '../query/key'
import { readTree } from '../query/parse'
import { readScalar, type ScalarOf } from '../query/scalar'
import { type QuerySource, queryText } from '../query/source'
import {
  isBranch,
  leavesOf,
  type NestedValue,
  recordLike,
  type Scalar,
  type Tree,
} from '../query/tree'
import { childKey } from '../wire/path'
import { splitItems } from '../wire/separator'
import { keepNumbers } from './numbered'
import { arrayFormatsOf, type JsonApiOptions } from './options'

/** The parameters of a JSON:API request. One that the link lacks is absent, which is not `[]`. */
export interface JsonApiParams<Value = string> {
  /** Field names, with `-` in front for descending order. */
  sort?: string[]
  /** Relationship paths, such as `comments.author`. */
  include?: string[]
  /** The wanted fields of each resource type. */
  fields?: Record<string, string[]>
  page?: NestedValue<Value>
  filter?: NestedValue<Value>
  [parameter: string]: NestedValue<Value | string> | undefined
}

/** How the text at one key is read. */
interface Reading {
  readonly formats: ReadonlyMap<string, ArrayFormat>
  readonly format: Format
  readonly tree: Tree<Scalar>
  readonly toScalar: (text: string) => Scalar
}

/**
 * Reads the parameters of a JSON:API request from query text or a URL.
 *
 * @example
 * parseJsonApi('?sort=-date,title&fields[people]=name&page[size]=10')
 * // { sort: ['-date', 'title'], fields: { people: ['name'] }, page: { size: '10' } }
 */
export function parseJsonApi<const Options extends JsonApiOptions = Record<never, never>>(
  source: QuerySource,
  options?: Options,
): JsonApiParams<ScalarOf<Options>>
export function parseJsonApi(
  source: QuerySource,
  options: JsonApiOptions = {},
): JsonApiParams<Scalar> {
  const formats = arrayFormatsOf(options)
  const { arraySeparator, limits } = options
  const format = resolveFormat({ nesting: 'bracket', arraySeparator, limits })
  const tree = readTree(queryText(source, format), format, {})
  const asNames: Reading = { formats, format, tree, toScalar: (text) => text }
  const asValues: Reading = { ...asNames, toScalar: (text) => readScalar(text, options) }
  const texts = tree.root as Record<string, NestedValue>

  const params: JsonApiParams<Scalar> = recordLike(texts)
  for (const [name, value] of Object.entries(texts)) {
    const isNames = name === 'sort' || name === 'include' || name === 'fields'
    const read = readValue(rootKey(name, 'bracket'), value, 'repeat', isNames ? asNames : asValues)
    if (name === 'fields') params.fields = toFieldsets(read)
    else params[name] = isNames ? toNames(read) : read
  }
  return params
}

function readValue(
  key: string,
  value: NestedValue,
  inherited: ArrayFormat,
  reading: Reading,
): NestedValue<Scalar> {
  const arrayFormat = reading.formats.get(key) ?? inherited
  const joiner = joinerOf(arrayFormat, reading.format)
  const readItems = (text: string): Scalar[] =>
    (joiner ? splitItems(text, joiner) : [text]).map(reading.toScalar)
  const readChild = (name: string, child: NestedValue): NestedValue<Scalar> =>
    readValue(childKey(key, name, 'bracket'), child, arrayFormat, reading)

  if (!isBranch(value)) {
    const items = readItems(value)
    return items.length > 1 ? items : (items[0] as Scalar)
  }
  const members = Object.entries(value) as [string, NestedValue][]
  // Digits are names here, so a gap is never closed unless the server is said to send indexes.
  const isList = members.every(([name], position) =>
    arrayFormat === 'index' ? isIndex(name) : name === `${position}`,
  )
  if (isList) {
    const list = members.flatMap(([name, item]): NestedValue<Scalar>[] =>
      isBranch(item) ? [readChild(name, item)] : readItems(item),
    )
    return arrayFormat === 'repeat' && reading.tree.isSpelled(value) ? keepNumbers(list) : list
  }
  const record = recordLike<NestedValue<Scalar>>(value)
  for (const [name, child] of members) record[name] = readChild(name, child)
  return record
}

/** A name holds no spaces at its ends, so `sort=a, b` and a `+a` that became ` a` are safe to trim. */
function toNames(value: NestedValue<Scalar> | undefined): string[] {
  return leavesOf(value)
    .map((name) => `${name}`.trim())
    .filter(Boolean)
}

function toFieldsets(value: NestedValue<Scalar>): Record<string, string[]> {
  // `fields=a,b` names no type.
  const byType = isBranch(value) && !Array.isArray(value) ? value : { '': value }
  const fieldsets = recordLike<string[]>(byType)
  for (const [type, names] of Object.entries(byType)) fieldsets[type] = toNames(names)
  return fieldsets
}
