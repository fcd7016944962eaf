import { createBrowserHistory, createMemoryHistory, createPath } from 'history'
import {
  type MouseEvent,
  type ReactNode,
  Suspense,
  startTransition,
  useLayoutEffect,
  useState,
} from 'react'
import type { HostRouter } from '../../lab/lab'
import { type HostLink, LabPage } from '../../lab/page'
import { QueryProvider } from './history-adapter'
import { type CreateApp, pageAt, Slow } from './routes'

/** A router of the app's own, on the `history` package, with the adapter that the docs show. */
export const createApp: CreateApp = ({ url }) => {
  const history = import.meta.env.SSR
    ? createMemoryHistory({ initialEntries: [url] })
    : createBrowserHistory()
  const router: HostRouter = {
    push: history.push,
    replace: history.replace,
    back: history.back,
    getState: () => history.location.state,
    setState: (state) => history.replace(createPath(history.location), state),
  }

  const Link: HostLink = (props) => {
    const onClick = (event: MouseEvent): void => {
      event.preventDefault()
      history.push(props.href)
    }
    return <a {...props} href={props.href} onClick={onClick} />
  }

  function App(): ReactNode {
    const [location, setLocation] = useState(history.location)
    useLayoutEffect(
      () => history.listen((update) => startTransition(() => setLocation(update.location))),
      [],
    )
    const page = pageAt(location.pathname)
    const element = (
      <LabPage page={page} router={router} routerQuery={location.search} Link={Link} />
    )
    return (
      <QueryProvider history={history} location={location}>
        <Suspense>{page === 'b' ? <Slow>{element}</Slow> : element}</Suspense>
      </QueryProvider>
    )
  }

  return <App />
}
