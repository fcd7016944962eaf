import type { QueryDefinition } from '@querent/core'
import { explicitSearch, type Route, routeTreeOf, type SearchMiddleware } from './insides'
import { isParsed, type Search } from './search-record'
import { type RouteField, readState, writeState } from './search-state'

type Definition = QueryDefinition<Search>

/** The `validateSearch` that stands in for a definition. */
type Validator = ((search: Search) => Search) & { readonly ownFields?: readonly RouteField[] }

/** Whether a route's `validateSearch` is a definition that has yet to be adopted. */
export function isDefinition(validator: unknown): validator is Definition {
  return '~plan' in Object(validator)
}

/**
 * The router gives a validator text and values alike, and writes what it returns under the same
 * names. Only the definition knows its keys and spellings, so each route that has one is given a
 * validator that reads through it, and a search middleware that writes through it.
 */
export function adoptDefinitions(routerOptions: unknown): void {
  const root = routeTreeOf(routerOptions)
  if (root) adoptBranch(root, [])
}

function adoptBranch(route: Route, inherited: readonly RouteField[]): void {
  const { options, children = [] } = route
  if (isDefinition(options.validateSearch)) adopt(options, options.validateSearch, inherited)
  const own = (options.validateSearch as Validator | undefined)?.ownFields
  const fields = own ? [...inherited, ...own] : inherited
  for (const child of Object.values(children)) adoptBranch(child, fields)
}

function adopt(
  options: Route['options'],
  definition: Definition,
  inherited: readonly RouteField[],
): void {
  const ownFields = definition.fields
    .filter(({ name }) => !inherited.some((field) => field.name === name))
    .map(({ name, key }) => ({ name, key, alone: definition.pick(name) }))
  /** Links that are being built. The router validates those too, but their values are not text. */
  let building = 0

  const validate = (search: Search): Search =>
    building ? {} : readState(writeState(search, inherited), definition, ownFields)

  const write: SearchMiddleware = (context) => {
    building++
    try {
      const { result, explicit } = explicitSearch(context)
      const isText = (name: string): boolean => isParsed(explicit) && name in explicit
      const isLeftOut = (name: string): boolean => !isParsed(explicit) && name in context.search
      const fields = ownFields.filter(({ name }) =>
        name in result ? !isText(name) : isLeftOut(name),
      )
      return writeState(result, fields, inherited)
    } finally {
      building--
    }
  }

  options.validateSearch = Object.assign(validate, { ownFields })
  options.search = {
    ...options.search,
    middlewares: [write, ...(options.search?.middlewares ?? [])],
  }
}
