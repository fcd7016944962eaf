import { type ArrayFormat, checkArrayFormat, type Limits } from '../query/format'
import type { ScalarOptions } from '../query/scalar'
import type { StringifyOptions } from '../query/writer'

/** How JSON:API parameters are read and written. */
export interface JsonApiOptions
  extends Pick<ScalarOptions, 'parseNumbers' | 'parseBooleans'>,
    Pick<
      StringifyOptions,
      'arraySeparator' | 'skipNull' | 'skipEmptyString' | 'prefix' | 'encode' | 'space'
    > {
  /**
   * The list format at a parameter and below it, such as `{ 'filter[id]': 'comma' }`. `sort`,
   * `include` and `fields` start as `'comma'`, and all others as `'repeat'`.
   */
  readonly arrayFormats?: Readonly<Record<string, ArrayFormat>> | undefined
  readonly limits?: Limits | undefined
}

/** The list format of each parameter that has its own. */
export function arrayFormatsOf(options: JsonApiOptions): Map<string, ArrayFormat> {
  const formats: Record<string, ArrayFormat> = {
    sort: 'comma',
    include: 'comma',
    fields: 'comma',
    ...options.arrayFormats,
  }
  for (const format of Object.values(formats)) checkArrayFormat(format)
  return new Map(Object.entries(formats))
}
