import { splitUrl } from '@querent/core/internal'

/** Equal for URLs that show the same page and query, however a router has spelled them. */
export function placeOf(url: string): string {
  const { path, search } = splitUrl(url)
  const params = new URLSearchParams(`?${search}`)
  params.sort()
  return `${path}?${params}`
}

/** The path, query and fragment in the address bar. */
export function address(): string {
  const { pathname, search, hash } = window.location
  return pathname + search + hash
}

/** `url` as the router's own links take it: without `base`, if it starts with that. */
export function withoutBase(url: string, base: string): string {
  const prefix = base.replace(/\/$/, '').toLowerCase()
  const rest = url.slice(prefix.length)
  if (!url.toLowerCase().startsWith(prefix) || /^[^/?#]/.test(rest)) return url
  return rest.startsWith('/') ? rest : `/${rest}`
}
