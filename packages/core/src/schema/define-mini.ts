import type { Codec, ShapeFactory } from '../codec/custom'
import { own } from '../codec/equality'
import type { Format, Shape } from '../codec/shape'
import { QueryError } from '../wire/error'
import { defineWith } from './assemble'
import type { QueryDefinition } from './definition'
import type { InferState } from './infer'
import type { oldLinks } from './old-links'
import type { QueryOptions } from './options'
import type { Path } from './paths'
import type { Front } from './plan'
import { verify } from './verify'

/** Options for the mini {@link defineQuery}. */
export interface MiniQueryOptions<Name extends string = string> extends QueryOptions<Name> {
  /** The `oldLinks` import, which `aliases` and `migrate` need. */
  oldLinks?: typeof oldLinks
}

/** Reads only what brings its own shape, and looks for a program's mistakes only in development. */
const fields: Front = {
  blueprintOf: (members) => ({ members }),
  shapeOf: shapeOfField,
  complete: (plan) => (plan.options as MiniQueryOptions).oldLinks?.(plan),
  verify(plan) {
    if (process.env.NODE_ENV !== 'production') verify(plan)
  },
}

/**
 * Compiles fields and codecs into a definition, with no code for schemas or plain defaults.
 *
 * @example
 * const filters = defineQuery(
 *   { q: f.string({ default: '' }), page: f.int({ default: 1, min: 1 }) },
 *   { fields: { q: { debounce: 300 }, page: { resetOn: ['q'] } } },
 * )
 * filters.parse('?page=2') // { q: '', page: 2 }
 */
export function defineQuery<Fields extends { readonly [Name in keyof Fields]: Codec<unknown> }>(
  fields: Fields,
  options?: NoInfer<MiniQueryOptions<Path<InferState<Fields>>>>,
): QueryDefinition<InferState<Fields>>
export function defineQuery(members: object, options?: QueryOptions): unknown {
  return defineWith(fields, members, options)
}

/** Compiles a field or a codec. Throws for anything else. */
export function shapeOfField(source: unknown, format: Format, name: string): Shape {
  const factory = own(source, '~querent') as ShapeFactory | undefined
  if (factory) return factory(format, name)
  const advice =
    process.env.NODE_ENV === 'production'
      ? ''
      : ' Make it with a builder from @querent/core/fields, or with codec(). A schema or a plain default goes straight into defineQuery from @querent/core.'
  throw new QueryError('unsupported-type', `"${name}" is not a field.${advice}`)
}
