import { addressWith, type Keep, rewriteEntry, splitUrl, withSearch } from '@querent/core/internal'
import type { Path } from 'react-router'
import { address } from '../common/place'
import { isWindowMasked, type Navigator, windowStateWith } from './insides'

/** A location as text. */
export function urlOf({ pathname, search, hash }: Path): string {
  return pathname + search + hash
}

/** The query and fragment of `url`, as a location has them. */
export function partsOf(url: string): Omit<Path, 'pathname'> {
  const { search, hash } = splitUrl(url)
  return { search: search && `?${search}`, hash }
}

const isInFragment = (navigator: Navigator): boolean => navigator.createHref('/').includes('#')

/** The route in the address bar, with its basename. */
export function routeInWindow(navigator: Navigator): string {
  return isInFragment(navigator) ? window.location.hash.slice(1) : address()
}

/** Puts a write on the window's entry, which the router is about to leave. */
export function keepInWindow(navigator: Navigator): Keep {
  return (url, { state }) => {
    if (isWindowMasked()) return false
    const href = isInFragment(navigator)
      ? `${document.URL.replace(/#.*/s, '')}#${withSearch(routeInWindow(navigator), splitUrl(url).search)}`
      : addressWith(url)
    return rewriteEntry(href, state === undefined ? undefined : windowStateWith(state))
  }
}
