import { QueryError } from '../wire/error'

/** For a field whose type has no URL form. */
export function unsupportedType(name: string, type: string): QueryError {
  const advice =
    process.env.NODE_ENV === 'production'
      ? ''
      : ' Wrap it in json(), or give it a text form with z.codec() or codec().'
  return new QueryError('unsupported-type', `"${name}" (${type}) has no URL form.${advice}`)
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
