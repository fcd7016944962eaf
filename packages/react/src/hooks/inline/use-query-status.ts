import { type QueryStatus, useQueryStatus as useStatus } from '../use-query-status'
import { useDefinition } from './compile'

/**
 * The status of a definition. It is a hook of its own, so that value readers do not render for it.
 *
 * @example
 * const { isPending, issues } = useQueryStatus(filters)
 */
export function useQueryStatus(source: object): QueryStatus {
  return useStatus(useDefinition(source))
}
