import { QueryError } from '../wire/error'

/** For a field whose type has no URL form. */
export function unsupportedType(name: string, type: string): QueryError {
  const advice = process.env.NODE_ENV === 'production' ? '' : ` ${adviceFor(type)}`
  return new QueryError('unsupported-type', `"${name}" (${type}) has no URL form.${advice}`)
}

function adviceFor(type: string): string {
  if (type === 'not an object') {
    return 'A definition needs an object of fields, with no union or transform on the whole, and no field on both sides of an intersection. Make it one field: defineQuery({ name: schema }).'
  }
  if (type === 'reserved name') return 'Give the field another name, and this one as its `key`.'
  if (type.startsWith('key ')) return 'Give the field a `key` with no open bracket.'
  if (/^no .* schema$/.test(type)) {
    return 'A schema holds only schemas of its own library. Put fields, codecs and plain defaults in a plain shape, beside it: defineQuery(schema).extend({ name: field }).'
  }
  if (type === 'null') {
    return 'A default of null shows no type. Give a schema, such as z.string().nullable().default(null).'
  }
  // JSON cannot hold these. `object` is an instance of a class.
  if (
    /^(?:object|symbol|function|promise|file|blob|instance|custom|success|transform)$/.test(type)
  ) {
    return 'Give it a text form with codec({ decode, encode }), or inside a zod schema with z.codec(z.string(), schema, { decode, encode }).'
  }
  return 'Wrap its schema in json(). With a validator other than zod 4, wrap the whole field: defineQuery({ name: json(schema) }).'
}

/** For a schema of a library that must go through `fromSchema`. */
export function foreignSchema(name: string): QueryError {
  const advice =
    process.env.NODE_ENV === 'production'
      ? ''
      : ' Schemas of zod 3, Valibot and ArkType go through fromSchema from @querent/core/standard.'
  return new QueryError('unsupported-type', `"${name}" needs fromSchema().${advice}`)
}

/** For an async refinement or transform. */
export function asyncSchema(name: string): QueryError {
  const advice =
    process.env.NODE_ENV === 'production'
      ? ''
      : ' A link is read during render, so move the async refinement or transform out of the schema.'
  return new QueryError('async-schema', `An async check in ${name} cannot run.${advice}`)
}

/** For two fields that would read the same pairs. */
export function duplicateKey(key: string, names: readonly string[]): QueryError {
  const advice =
    process.env.NODE_ENV === 'production' ? '' : ' Give one of them another `key` under `fields`.'
  return new QueryError(
    'duplicate-key',
    `"${names.join('" and "')}" share the key "${key}".${advice}`,
  )
}

/** The message for a name that the definition does not have. */
export function unknownField(name: string): QueryError {
  return new QueryError('unknown-field', `There is no field "${name}".`)
}
