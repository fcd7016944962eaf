import { withSearch } from '@querent/core/internal'
import { usePathname, useRouter, useSearchParams, useServerInsertedHTML } from 'next/navigation.js'
import { type ReactElement, Suspense, useEffect, useId, useInsertionEffect, useState } from 'react'
import {
  Outermost,
  type RoutedQueryProviderProps,
  RouterScope,
  type ServerUrl,
} from '../common/router-scope'
import { markOf, readMark } from '../common/server-mark'
import { useRunTransition } from '../common/use-run-transition'
import { createAppHistory } from './app-history'
import { QueueFinder } from './insides'
import { warnIfTooOld } from './version'

export type { RoutedQueryProviderProps as QueryProviderProps }

/** What one server render has learnt of its request, passed from each sibling to the next. */
interface Request {
  readonly id: string
  seen: ServerUrl
  marked: ServerUrl
}

const UNKNOWN: ServerUrl = { url: '', isReady: false }

/**
 * The provider for Next's App Router. Put it in the root layout, with no Suspense boundary: static
 * pages stay static, and dynamic pages are rendered with the link's values.
 *
 * @example
 * <body><QueryProvider>{children}</QueryProvider></body>
 */
export function QueryProvider(props: RoutedQueryProviderProps): ReactElement {
  return <Outermost {...props} router="next" provider={<AppProvider {...props} />} />
}

function AppProvider(props: RoutedQueryProviderProps): ReactElement {
  const id = useId()
  const [request] = useState((): Request => ({ id, seen: UNKNOWN, marked: UNKNOWN }))
  const isServer = typeof window === 'undefined'
  return (
    <>
      <Suspense>{isServer && <ReadRequest request={request} />}</Suspense>
      {isServer && <MarkRequest request={request} />}
      {isServer ? <OnServer {...props} request={request} /> : <InBrowser {...props} id={id} />}
    </>
  )
}

/** In a static render these hooks give up on the nearest boundary, so this one holds nothing else. */
function ReadRequest({ request }: { request: Request }): null {
  const path = usePathname()
  request.seen = { url: path, isReady: false }
  request.seen = { url: withSearch(path, `${useSearchParams()}`), isReady: true }
  return null
}

/**
 * Fixes what the page is rendered from, and tells the browser. When Next resumes a static shell it
 * skips this, so the dynamic parts of that page are rendered from the same URL as the shell.
 */
function MarkRequest({ request }: { request: Request }): null {
  request.marked = request.seen
  let isSent = false
  useServerInsertedHTML(() => {
    if (isSent) return null
    isSent = true
    return <meta {...markOf(request.id, request.marked)} />
  })
  return null
}

function OnServer({
  request,
  ...props
}: RoutedQueryProviderProps & { request: Request }): ReactElement {
  return <Connected {...props} url={request.marked.url} server={request.marked} />
}

function InBrowser({ id, ...props }: RoutedQueryProviderProps & { id: string }): ReactElement {
  const [server] = useState(() => readMark(id))
  const url = withSearch(usePathname(), `${useSearchParams()}`)
  return <Connected {...props} url={url} server={server} />
}

function Connected(
  props: RoutedQueryProviderProps & { url: string; server: ServerUrl },
): ReactElement {
  const route = { url: props.url, replace: useRouter().replace }
  const run = useRunTransition()
  const [history] = useState(() => createAppHistory(route, run))
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') warnIfTooOld('@querent/react/next')
    history.start()
  }, [history])
  return (
    <>
      <Update run={() => history.update(route)} />
      <QueueFinder onFound={history.follow} />
      <RouterScope {...props} router="next" history={history} />
    </>
  )
}

/** Comes first, so that the history knows its base path before anyone asks for its URL. */
function Update({ run }: { run(): void }): null {
  useInsertionEffect(run)
  return null
}
