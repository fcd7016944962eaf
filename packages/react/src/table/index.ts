// This entry is built with no "use client", so that a server component can call `defineTable`.
// The hook stays in a file of its own, which has the directive. The two may share only types.
export { defineTable } from './define-table'
export type { QueryTable, TableDefinition, TableOptions } from './types'
export { useQueryTable } from './use-query-table'
