import type { ReactElement } from 'react'
import type { RouterHistory } from './common/router'
import { type RoutedQueryProviderProps, RouterScope } from './common/router-scope'

export type { RouterHistory }

/** Props of {@link AdapterProvider}. */
export interface AdapterProviderProps extends RoutedQueryProviderProps {
  /** Where the router really is, and how to move it. Read once, on mount. */
  history: RouterHistory
  /** The path and query that the router is rendering, taken from its hooks. */
  url: string
}

/**
 * The provider for a router that has no entry of its own. It keeps each page on its own query
 * during a transition, and keeps hooks on other keys from rendering for a write.
 *
 * @example
 * const [history] = useState(() => historyOf(router))
 * return <AdapterProvider history={history} url={useRouterUrl()}>{children}</AdapterProvider>
 */
export function AdapterProvider(props: AdapterProviderProps): ReactElement {
  return <RouterScope {...props} />
}
