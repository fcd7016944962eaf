import { splitUrl } from '@querent/core/internal'
import Head from 'next/head.js'
import { useRouter } from 'next/router.js'
import { type ReactElement, useEffect, useInsertionEffect, useState } from 'react'
import {
  Outermost,
  type RoutedQueryProviderProps,
  RouterScope,
  type ServerUrl,
} from '../common/router-scope'
import { markOf, readMark } from '../common/server-mark'
import { createPagesHistory } from './pages-history'
import { warnIfTooOld } from './version'

export type { RoutedQueryProviderProps as QueryProviderProps }

/**
 * The provider for Next's Pages Router. Put it in `pages/_app`. A page with `getServerSideProps` is
 * rendered with the link's values, and a static page takes them up after hydration.
 *
 * @example
 * <QueryProvider><Component {...pageProps} /></QueryProvider>
 */
export function QueryProvider(props: RoutedQueryProviderProps): ReactElement {
  return <Outermost {...props} router="next-pages" provider={<PagesProvider {...props} />} />
}

function PagesProvider(props: RoutedQueryProviderProps): ReactElement {
  const router = useRouter()
  const { isReady, asPath } = router
  const [history] = useState(() => createPagesHistory(router))
  const [server] = useState(
    (): ServerUrl =>
      typeof window === 'undefined'
        ? { url: isReady ? asPath : splitUrl(asPath).path, isReady }
        : readMark(''),
  )
  useInsertionEffect(() => history.update(router))
  useEffect(() => {
    if (process.env.NODE_ENV !== 'production') warnIfTooOld('@querent/react/next-pages')
  }, [])
  // Until the router is ready, `asPath` may be the route's pattern.
  const url = isReady ? asPath : history.url
  return (
    <>
      <DocumentHead>
        <meta {...markOf('', server)} />
      </DocumentHead>
      <RouterScope {...props} router="next-pages" history={history} url={url} server={server} />
    </>
  )
}

/** Node and the bundlers disagree on what the default import of a CommonJS module is. */
function DocumentHead({ children }: { children: ReactElement }): ReactElement {
  const Component = (Head as { default?: typeof Head }).default ?? Head
  return <Component>{children}</Component>
}
