// The pages of every React Router host, and the loader and action that two of them share.
import type { ReactNode } from 'react'
import * as Router from 'react-router'
import { type ActionKind, loadData, mutate } from '../lab/data'
import { getLab, type HostRouter } from '../lab/lab'
import { type HostLink, LabPage } from '../lab/page'

const Link: HostLink = ({ href, ...props }) => <Router.Link {...props} to={href} />

interface PageProps extends Pick<HostRouter, 'refresh' | 'act'> {
  page: string
  data?: string
}

export function Page({ page, data, refresh, act }: PageProps): ReactNode {
  const navigate = Router.useNavigate()
  const location = Router.useLocation()
  const [params] = Router.useSearchParams()
  const router: HostRouter = {
    push: (url) => navigate(url),
    replace: (url) => navigate(url, { replace: true }),
    back: () => navigate(-1),
    refresh,
    act,
    getState: () => location.state,
    setState: (state) => {
      const { pathname, search, hash } = location
      return navigate(pathname + search + hash, { state, replace: true, preventScrollReset: true })
    },
  }
  // The router's own hooks would not match HTML that was built without the query.
  const routerQuery = page === 'static' ? '' : params
  return <LabPage page={page} data={data} router={router} routerQuery={routerQuery} Link={Link} />
}

/** A data router's page. `act` submits a fetcher, and the form is a navigation. */
export function DataPage({ page }: { page: string }): ReactNode {
  const blocker = Router.useBlocker(() => Boolean(getLab()?.isBlocking))
  const { revalidate } = Router.useRevalidator()
  const submit = Router.useSubmit()
  // Each has a fetcher of its own, since a fetcher abandons its action for the next.
  const act = (kind: ActionKind): Promise<void> =>
    submit({ kind }, { method: 'post', navigate: false })
  return (
    <>
      <Page page={page} data={Router.useLoaderData() ?? ''} refresh={revalidate} act={act} />
      <div style={{ position: 'fixed', bottom: 0, display: 'flex' }}>
        {page === 'a' && (
          <Router.Form method="post">
            {['revalidate', 'redirect'].map((kind) => (
              <button key={kind} id={`form-${kind}`} type="submit" name="kind" value={kind}>
                {kind}
              </button>
            ))}
          </Router.Form>
        )}
        {blocker.state === 'blocked' && (
          <button id="proceed" type="button" onClick={blocker.proceed}>
            Proceed
          </button>
        )}
      </div>
    </>
  )
}

/** Every page's action. */
export async function save(request: Request, cookies: string): Promise<Response | null> {
  const kind = (await request.formData()).get('kind') as ActionKind
  await mutate(kind, cookies)
  if (kind === 'redirect') return Router.redirect('/b?n=2')
  return kind === 'cookie' ? new Response('', { headers: { 'set-cookie': 'saved=1' } }) : null
}

/** The loader of `/moved`. */
export async function move(request: Request, cookies: string): Promise<Response> {
  await loadData('moved', request, cookies)
  return Router.redirect('/b?n=2')
}
