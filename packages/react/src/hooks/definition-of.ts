import { defineQuery, type QueryDefinition } from '@querent/core'
import type { Scope } from '../provider/scope'

/** A definition as it is, or the one for a bare schema, compiled once for all hooks that share it. */
export function definitionOf({ definitions }: Scope, source: object): QueryDefinition<unknown> {
  if ('~plan' in source) return source as QueryDefinition<unknown>
  const definition = definitions.get(source) ?? (defineQuery(source) as QueryDefinition<unknown>)
  definitions.set(source, definition)
  return definition
}
