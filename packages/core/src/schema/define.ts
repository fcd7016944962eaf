import { defineWith } from './assemble'
import { withCompounds } from './compounds'
import type { QueryDefinition } from './definition'
import type { InferState } from './infer'
import { oldLinks } from './old-links'
import type { OptionsFor, QueryOptions } from './options'
import type { Front } from './plan'
import { addRules } from './root-rules'
import { blueprintOf, shapeOf } from './shape-of'
import { verify, verifyKeysAndOptions } from './verify'

/** Reads zod schemas and plain defaults besides fields, and has every optional step at hand. */
const schemas: Front = {
  blueprintOf,
  shapeOf: (source, format, name) => shapeOf(source, withCompounds(format), name),
  complete(plan) {
    oldLinks(plan)
    addRules(plan)
  },
  verify,
}

/**
 * Compiles a schema into a definition: the one object that hooks, servers and links share.
 * `schema` is a zod object, or a plain shape of zod schemas, fields, codecs and plain defaults.
 *
 * @example
 * const filters = defineQuery(
 *   z.object({ q: z.string().default(''), page: z.int().min(1).default(1) }),
 *   { fields: { q: { debounce: 300 }, page: { history: 'push', resetOn: ['q'] } } },
 * )
 * filters.parse('?page=2') // { q: '', page: 2 }
 */
export function defineQuery<Schema extends object>(
  schema: Schema,
  options?: NoInfer<OptionsFor<InferState<Schema>>>,
): QueryDefinition<InferState<Schema>>
export function defineQuery(schema: object, options?: QueryOptions): unknown {
  return defineWith(schemas, schema, options)
}

/**
 * Compiles a schema during render. It may have been made from data, so an invalid default is an
 * issue of each reading, and no error.
 */
export function defineInline(schema: object, options?: QueryOptions): QueryDefinition<unknown> {
  const front = { ...schemas, verify: verifyKeysAndOptions }
  return defineWith(front, schema, options) as QueryDefinition<unknown>
}
