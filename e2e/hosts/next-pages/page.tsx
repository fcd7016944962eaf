import type { GetServerSideProps } from 'next'
import NextLink from 'next/link'
import NextRouter, { useRouter } from 'next/router'
import type { ReactNode } from 'react'
import { type ActionKind, loadData, mutate } from '../../lab/data'
import { type HostRouter, windowState } from '../../lab/lab'
import { type HostLink, LabPage } from '../../lab/page'
import { untilStill } from './still'

interface Props {
  page?: string
  data?: string
}

const Link: HostLink = (props) => <NextLink {...props} prefetch={false} />

export function Page({ page = 'static', data }: Props): ReactNode {
  const { push, replace, back, query, locale } = useRouter()
  // This router has neither call, and these are what its apps write instead.
  async function refresh(): Promise<void> {
    await untilStill()
    await replace(NextRouter.asPath, undefined, { scroll: false })
  }
  async function act(kind: ActionKind): Promise<void> {
    await mutate(kind, document.cookie)
    if (kind === 'redirect') await push('/b?n=2')
    else if (kind !== 'nothing') await refresh()
  }
  const router: HostRouter = { ...windowState, push, replace, back, refresh, act }
  return (
    <>
      <LabPage page={page} data={data} router={router} routerQuery={query} Link={Link} />
      <output id="route">{[locale, query.id, query.hidden].join(' ').trim()}</output>
    </>
  )
}

export function serverProps(page: string): GetServerSideProps<Props> {
  return async ({ query, req }) => ({
    props: { page, data: await loadData(page, query, req.headers.cookie ?? '') },
  })
}
