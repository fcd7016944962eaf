import { Writer } from '../query/writer'
import { withNumbers } from './numbered'
import { arrayFormatsOf, type JsonApiOptions } from './options'

/** The parameters to write. Any others are written as `page` and `filter` are. */
export interface JsonApiInput {
  readonly sort?: readonly string[] | undefined
  readonly include?: readonly string[] | undefined
  readonly fields?: Readonly<Record<string, readonly string[] | undefined>> | undefined
  readonly page?: unknown
  readonly filter?: unknown
}

// `include=` asks for nothing, where no `include` asks for the server's default.
const MEANS_NONE_WHEN_EMPTY = /^(?:include$|fields\[)/

/**
 * Writes the parameters of a JSON:API request as query text: the inverse of `parseJsonApi`.
 *
 * @example
 * stringifyJsonApi({ sort: ['-date'], include: ['author', 'comments.author'] })
 * // 'sort=-date&include=author,comments.author'
 */
export function stringifyJsonApi(
  params: JsonApiInput | (JsonApiInput & Readonly<Record<string, unknown>>),
  options: JsonApiOptions = {},
): string {
  const { arraySeparator, skipNull, skipEmptyString, prefix, encode, space, limits } = options
  const replacer = (key: string, value: unknown): unknown => {
    if (Array.isArray(value) && value.length === 0 && MEANS_NONE_WHEN_EMPTY.test(key)) return ''
    return skipEmptyString && value === '' ? undefined : withNumbers(value)
  }
  const writer = new Writer(
    { nesting: 'bracket', arraySeparator, skipNull, prefix, encode, space, limits, replacer },
    arrayFormatsOf(options),
  )
  return writer.writeAll(params).toString()
}
