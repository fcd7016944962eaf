import { type DataRouter, isRedirect } from './insides'

/** What a data router is doing. */
export type State = DataRouter['state']

/** A form's action on this page is a navigation to the router, but the user goes nowhere. */
export function isAction({ navigation, location: from }: State): boolean {
  const { location } = navigation
  const isOnPage = location?.pathname === from.pathname && !isRedirect(location)
  return isOnPage && isMutation(navigation)
}

/** The loads of fetchers that were told to load again before they had finished. */
export type Repeats = WeakSet<object>

/** Adds the repeats that have begun between two states. */
export function noteRepeats(before: State, { fetchers }: State, repeats: Repeats): void {
  for (const [key, fetcher] of fetchers) {
    const old = before.fetchers.get(key)
    const isRepeat = old !== fetcher && old?.state === 'loading' && fetcher.state === 'loading'
    if (isRepeat && !isMutation(fetcher)) repeats.add(fetcher)
  }
}

/**
 * A navigation would abort an action or a revalidation, and void a fetcher's redirect. Repeats do not
 * count, or a poll that is quicker than its server would hold every write for ever.
 */
export function isBusy(state: State, repeats: Repeats): boolean {
  const isFetching = [...state.fetchers.values()].some(
    (fetcher) => fetcher.state !== 'idle' && !repeats.has(fetcher),
  )
  return isFetching || isAction(state) || state.revalidation !== 'idle' || !state.initialized
}

function isMutation({ formMethod = 'GET' }: { readonly formMethod?: string }): boolean {
  // Version 6 spells methods in lower case.
  return formMethod.toUpperCase() !== 'GET'
}
