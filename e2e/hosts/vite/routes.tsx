import { type ReactNode, use } from 'react'
import { loadData } from '../../lab/data'

/** Where a host's app is being rendered. */
export interface Visit {
  /** With the base path. A page built ahead of time has no query in it on the server. */
  url: string
  base: string
  /** The HTML was rendered for this request, ahead of time, or not at all. */
  html: 'request' | 'static' | 'none'
  cookies: string
}

export type CreateApp = (visit: Visit) => ReactNode | Promise<ReactNode>

export const PATHS = { a: '/a', b: '/b', item: '/items/:id', static: '/static' }

let pageB: Promise<string> | undefined

/** Makes `/b` slow for routers that have no loaders: it suspends, as a lazy route does. */
export function Slow({ children }: { children: ReactNode }): ReactNode {
  pageB ??= loadData('b', 'n=2', document.cookie)
  use(pageB)
  return children
}

/** The name of the page at a path. */
export function pageAt(path: string): string {
  return path.includes('/items/') ? 'item' : (path.split('/').at(-1) ?? '')
}
