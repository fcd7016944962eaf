import type { QueryIssue } from '@querent/core'
import { equal, planOf } from '@querent/core/internal'
import { QueryError } from '@querent/core/mini'
import { basisOf } from '../hooks/input/editor'
import { type Leaf, leafOf, type Verdict } from '../hooks/input/leaf'
import { fromFilter, toFilter } from './filter-values'
import type { OwnFields, TableDefinition, TableSlices } from './types'

/** The state of any table. */
export type Values = OwnFields & Record<string, unknown>

/** The definition of any table. */
export type AnyTable = TableDefinition<Values>

/**
 * A filter as the table gave it, where the state cannot give the same back. Inputs show the table's
 * filters, so without this, no one could type `1.` on the way to 1.5, or the `1` of a max of 150.
 */
export interface Entry {
  readonly given: unknown
  /** Why the state does not have it. */
  readonly issue?: QueryIssue
  /** The {@link basisOf} its field after the edit. A filter that the definition lacks has none. */
  readonly basis?: string
}

/** Entries by column id, and by {@link SEARCH}. */
export type Entries = ReadonlyMap<string, Entry>

/** What some edits come to. */
export interface Change {
  readonly patch: Partial<Values>
  readonly entries: Entries
}

/** Stands for the search among column ids, as TanStack Table's own name for it does. */
export const SEARCH = '__global__'

/** The name of the field that an id's edits go to, if the definition has one. */
export function fieldOf(table: AnyTable, id: string): string | undefined {
  if (id === SEARCH) return 'q'
  return table['~filters'].includes(id) ? id : undefined
}

/** The leaf of a table's field. */
export function leafAt(table: AnyTable, name: string): Leaf {
  return leafOf(planOf(table), name)
}

/** The entries whose fields still have the values that they left there. */
export function stillShown(table: AnyTable, state: Values, entries: Entries): Entries {
  return new Map(
    [...entries].filter(([id, { basis }]) => {
      const name = fieldOf(table, id)
      return basis === (name && basisOf(leafAt(table, name), state[name]))
    }),
  )
}

/** The value that the table shows for a column, or for the search. */
export function shownValue(table: AnyTable, state: Values, entries: Entries, id: string): unknown {
  const name = fieldOf(table, id)
  return entries.has(id)
    ? entries.get(id)?.given
    : name && toFilter(leafAt(table, name), state[name])
}

/** The table's `columnFilters`, in the definition's order. */
export function columnFiltersOf(
  table: AnyTable,
  state: Values,
  entries: Entries,
): TableSlices['columnFilters'] {
  return [...new Set([...table['~filters'], ...entries.keys()])]
    .map((id) => ({ id, value: shownValue(table, state, entries, id) }))
    .filter(({ id, value }) => id !== SEARCH && value !== undefined)
}

/** Takes the values that the table asks for. Each is judged alone, so one that is bad stops no other. */
export function applyEdits(
  table: AnyTable,
  state: Values,
  shown: Entries,
  edits: ReadonlyMap<string, unknown>,
): Change {
  const patch: Partial<Values> = {}
  const entries = new Map(shown)
  let isAnyHeldBack = false
  for (const [id, given] of edits) {
    if (equal(given, shownValue(table, state, shown, id))) continue
    entries.delete(id)
    const name = fieldOf(table, id)
    if (!name) {
      if (process.env.NODE_ENV !== 'production' && !shown.has(id)) warnOfUnlisted(id)
      if (given !== undefined) entries.set(id, { given })
      isAnyHeldBack = true
      continue
    }
    const leaf = leafAt(table, name)
    const { value, issue } = judge(table, name, fromFilter(leaf, given))
    const after = issue ? state[name] : (value ?? leaf.fallback)
    if (issue) isAnyHeldBack = true
    else patch[name] = value
    if (issue || isSpelledOtherwise(given, toFilter(leaf, after))) {
      entries.set(id, { given, issue, basis: basisOf(leaf, after) })
    }
  }
  // The table filters its rows by what is held back too, though `resetOn` cannot see that.
  if (isAnyHeldBack && state.page) patch.page = 0
  return { patch, entries }
}

/** Adds the field's own limits to a verdict. The store would report a half-typed value as a mistake. */
function judge(table: AnyTable, name: string, verdict: Verdict): Verdict {
  try {
    if (!verdict.issue) table.stringify({ [name]: verdict.value })
    return verdict
  } catch (error) {
    if (error instanceof QueryError) return { issue: error.issues[0] }
    throw error
  }
}

/** Whether an input would lose text by showing the state's value, which filter functions prefer. */
function isSpelledOtherwise(given: unknown, value: unknown): boolean {
  const hasText = [given].flat().some((part) => typeof part === 'string')
  return hasText && String(given) !== String(value ?? '')
}

function warnOfUnlisted(id: string): void {
  console.warn(
    `[querent] The filter of column "${id}" stays out of the link. Add it to defineTable's \`filters\`.`,
  )
}
