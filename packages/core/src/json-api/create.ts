import type { ScalarOf } from '../query/scalar'
import type { QuerySource } from '../query/source'
import type { JsonApiOptions } from './options'
import { type JsonApiParams, parseJsonApi } from './parse'
import { stringifyJsonApi } from './stringify'

/** `parseJsonApi` and `stringifyJsonApi` for one server. */
export interface JsonApi<Value = string> {
  readonly parse: (source: QuerySource) => JsonApiParams<Value>
  readonly stringify: (params: Parameters<typeof stringifyJsonApi>[0]) => string
}

/**
 * Holds the options for one server, so that no call has to repeat them.
 *
 * @example
 * const api = createJsonApi({ arrayFormats: { filter: 'comma' }, parseNumbers: true })
 * api.parse('filter[id]=1,2') // { filter: { id: [1, 2] } }
 */
export function createJsonApi<const Options extends JsonApiOptions = Record<never, never>>(
  options?: Options,
): JsonApi<ScalarOf<Options>> {
  return {
    parse: (source) => parseJsonApi(source, options),
    stringify: (params) => stringifyJsonApi(params, options),
  }
}
