// Each hook of the main entry compiles its source here, and then is the hook of the mini entry.
import type { QueryDefinition } from '@querent/core'
import { defineInline } from '@querent/core/internal'
import { useScope } from '../../provider/scope'
import type { Target } from '../use-binding'
import { stabilize } from './stabilize'

/** A definition as it is, or the one for a bare schema, compiled once for all hooks that share it. */
export function useDefinition(source: object): QueryDefinition<unknown> {
  const { definitions } = useScope()
  if ('~plan' in source) return source as QueryDefinition<unknown>
  const definition = definitions.get(source) ?? defineInline(source)
  definitions.set(source, definition)
  return definition
}

/** The target for a source that may be written inline. */
export function useTarget(source: object, options?: Target['options'], path?: string): Target {
  return { scope: useScope(), definition: useDefinition(source), path, options, stabilize }
}
