import type { QueryInput } from '@querent/core'
import {
  internalsOf,
  type Ledger,
  losersTo,
  overlay,
  type Snapshot,
  snapshotOfUrl,
  splitUrl,
  without,
  withSearch,
} from '@querent/core/internal'
import {
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useState,
} from 'react'
import { type Scope, scopeContext, type View } from '../../provider/scope'
import { type ProviderProps, type Root, serverViewOf, useRoot } from '../../provider/use-root'
import { createFollower, type Follower } from './follower'
import { placeOf } from './place'
import type { Router } from './router'
import { useRunTransition } from './use-run-transition'

/** Props of every router's `QueryProvider`. */
export interface RoutedQueryProviderProps extends ProviderProps {
  /** The query that the server rendered, where the provider cannot tell. Read once, on mount. */
  search?: QueryInput
  /**
   * The HTML is built ahead of time, where the provider cannot tell. It then holds the defaults,
   * and the link's values follow after hydration. Read once, on mount.
   */
  prerendered?: boolean
}

/** What the HTML was rendered from. */
export interface ServerUrl {
  readonly url: string
  /** The server knew the request's query. */
  readonly isReady: boolean
}

interface RouterScopeProps extends RoutedQueryProviderProps {
  history: Router
  /** The URL that the router is rendering. */
  url: string
  /** The default is `url`, with its query known. */
  server?: ServerUrl
  /** Lets a nested provider for the same router find this one. */
  router?: string
}

type RoutedScope = Scope & { readonly router?: string }

/** One URL that the router rendered, and the scope that its hooks get. */
interface Stop {
  readonly place: string
  readonly scope: RoutedScope
  /** Tells the store, once React has committed this stop. */
  commit?(): void
}

/** Gives hooks the URL that the router is rendering, with the store's writes laid over it. */
export function RouterScope(props: RouterScopeProps): ReactElement {
  const { url, router, server = { url, isReady: true } } = props
  const run = useRunTransition()
  const [follower] = useState(() => createFollower(props.history, url, run))
  const root = useRoot(() => ({ history: follower }), props)
  useInsertionEffect(() => follower.connect(), [follower])

  const [stop, setStop] = useState(
    (): Stop => ({
      place: placeOf(url),
      scope: { ...root, router, path: splitUrl(url).path, server: serverView(server, props) },
    }),
  )
  // State, not a ref: while a transition is suspended, the page on screen keeps its own scope.
  if (stop.place !== placeOf(url)) setStop(nextStop(stop.scope, url, follower))

  const { Provider } = scopeContext()
  return (
    <Provider value={stop.scope}>
      <Commit stop={stop} />
      {props.children}
    </Provider>
  )
}

function nextStop(scope: RoutedScope, url: string, follower: Follower): Stop {
  const place = placeOf(url)
  const { path } = splitUrl(url)
  // Asked each time, since a write may make the store take in a navigation before React commits it.
  const isEcho = (): boolean => path === scope.path && !follower.isForeign(url)
  if (isEcho()) return { place, scope, commit: () => follower.echo(url) }
  const view = { url, snapshot: snapshotOfUrl(url) }
  const { ledger } = internalsOf(scope.store)
  let ahead: (() => View) | undefined =
    path === scope.path ? withSurvivors(view, ledger, follower) : () => view
  return {
    place,
    scope: { ...scope, path, ahead: () => (ahead && !isEcho() ? ahead() : undefined) },
    commit() {
      if (!ahead) return
      ahead = undefined
      if (isEcho()) follower.echo(url)
      else follower.arrive(url)
    },
  }
}

/** Lays over a navigation to the same page the writes that will outlast it, so that none flickers. */
function withSurvivors({ url, snapshot }: View, ledger: Ledger, follower: Follower): () => View {
  let latest: { current: Snapshot; view: View } | undefined
  return () => {
    const { current, settled, pending } = ledger
    if (latest?.current !== current) {
      const losers = losersTo(follower, pending, settled, snapshot, follower.isNewEntry)
      const shown = overlay(snapshot, without(pending, losers))
      latest = {
        current,
        view: { url: withSearch(url, shown.search), snapshot: shown, settled: snapshot },
      }
    }
    return latest.view
  }
}

/** A sibling before the page, so that the store has moved by the time the page's effects run. */
function Commit({ stop }: { stop: Stop }): null {
  // React 18 warns of a layout effect on a server.
  const useCommitEffect = typeof window === 'undefined' ? useEffect : useLayoutEffect
  useCommitEffect(() => stop.commit?.(), [stop])
  return null
}

function serverView(
  server: ServerUrl,
  { search, prerendered }: RoutedQueryProviderProps,
): Root['server'] {
  const url = server.url.replace(prerendered ? /[?#].*/s : /#.*/s, '')
  return serverViewOf({ url, isReady: server.isReady && !prerendered }, search)
}

interface OutermostProps extends RoutedQueryProviderProps {
  router: string
  /** The provider to render if there is none for this router above. */
  provider: ReactNode
}

/** A router has one store. A provider inside another shares it, and can only say what the server rendered. */
export function Outermost(props: OutermostProps): ReactNode {
  const { router, provider, children, middleware, onIssue, defaults } = props
  const context = scopeContext()
  const outer: RoutedScope | undefined = useContext(context)
  const [first] = useState({ search: props.search, prerendered: props.prerendered })
  const scope = useMemo(
    () => outer && { ...outer, server: serverView(outer.server, first) },
    [outer, first],
  )
  if (outer?.router !== router) return provider
  if (process.env.NODE_ENV !== 'production' && (middleware || onIssue || defaults)) {
    console.warn(
      '[querent] A nested <QueryProvider> shares the store of the outer one. Give `middleware`, `onIssue` and `defaults` to that one.',
    )
  }
  return <context.Provider value={scope}>{children}</context.Provider>
}
