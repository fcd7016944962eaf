import { type DataRouter, isRedirect } from './insides'

/** What a data router is doing. */
export type State = DataRouter['state']

/** A form's action on this page is a navigation to the router, but the user goes nowhere. */
export function isAction({ navigation, location: from }: State): boolean {
  const { location, formMethod = 'GET' } = navigation
  const isOnPage = location?.pathname === from.pathname && !isRedirect(location)
  // Version 6 spells methods in lower case.
  return isOnPage && formMethod.toUpperCase() !== 'GET'
}

/** A navigation would abort an action or a revalidation, and void a fetcher's redirect. */
export function isBusy(state: State): boolean {
  const isFetching = [...state.fetchers.values()].some((fetcher) => fetcher.state !== 'idle')
  return isFetching || isAction(state) || state.revalidation !== 'idle' || !state.initialized
}
