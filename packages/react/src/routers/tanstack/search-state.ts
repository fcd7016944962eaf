import type { QueryDefinition } from '@querent/core'
import { splitUrl } from '@querent/core/internal'
import { parseSearch, type Search, stringifySearch } from './search-record'

/** One field of a route's definition. */
export interface RouteField {
  readonly name: string
  readonly key: string
  /** Without the other fields, so that a bad value spoils no other. */
  readonly alone: QueryDefinition<Search>
}

/** Holds someone else's `page=2` while the field `page`, whose key is another, has its place. */
const COVERED: unique symbol = /* @__PURE__ */ Symbol.for('querent.covered')

type Mixed = Search & { [COVERED]?: Search }

/** The state that `text` holds, for the router to lay over it. */
export function readState(
  text: Mixed,
  definition: QueryDefinition<Search>,
  fields: readonly RouteField[],
): Search {
  const state = definition.parse(stringifySearch(text))
  const covered = only(text, (name) =>
    fields.some((field) => field.name === name && field.key !== name),
  )
  const hasCovered = Object.keys(covered).length > 0
  return hasCovered ? { ...state, [COVERED]: { ...text[COVERED], ...covered } } : state
}

/**
 * `search` with the values of `fields` as their definitions write them. The values of `later`
 * fields are left for their own route.
 */
export function writeState(
  search: Mixed,
  fields: readonly RouteField[],
  later: readonly RouteField[] = [],
): Mixed {
  if (!fields.length) return search
  const isOwn = (name: string): boolean => fields.some((field) => field.name === name)
  const isKept = (name: string): boolean =>
    !isOwn(name) && (later.some((field) => field.name === name) || !isText(search[name]))
  const kept = only(search, isKept)
  const text = only(search, (name) => !isOwn(name) && !isKept(name))
  let url = stringifySearch({ ...text, ...only(search[COVERED] ?? {}, isOwn) }) || '?'
  for (const { name, alone } of fields) {
    try {
      url = alone.href(url, { [name]: search[name] })
    } catch {
      // It is text already, or else a bad value, which will read as the default with an issue.
      kept[name] = search[name]
    }
  }
  const written = { ...parseSearch(splitUrl(url).search), ...kept }
  // The first spread keeps each key in its place.
  const ordered = { ...only(search, (name) => Object.hasOwn(written, name)), ...written }
  return later.length && search[COVERED] ? { ...ordered, [COVERED]: search[COVERED] } : ordered
}

function only(search: Search, isWanted: (name: string) => boolean): Search {
  return Object.fromEntries(Object.entries(search).filter(([name]) => isWanted(name)))
}

function isText(value: unknown): boolean {
  return [value].flat().every((item) => typeof item === 'string')
}
