import type { InferState, Update } from '@querent/core'
import { type HrefOptions, type QueryHref, useQueryHref as useHref } from '../use-query-href'
import { useDefinition } from './compile'

/**
 * Builds links from the current URL. Each leads where the setter would, `resetOn` included, so an
 * invalid patch changes nothing. The component renders again when the URL changes.
 *
 * @example
 * const href = useQueryHref(filters)
 * return <a href={href({ page: 2 })}>2</a>
 */
export function useQueryHref<Source extends object>(
  source: Source,
  options?: HrefOptions,
): <Route extends string | object = string>(
  update?: Update<InferState<Source>>,
  base?: string,
) => Route & string
export function useQueryHref(source: object, options?: HrefOptions): QueryHref<unknown> {
  return useHref(useDefinition(source), options)
}
