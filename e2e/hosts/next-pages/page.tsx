import type { GetServerSideProps } from 'next'
import NextLink from 'next/link'
import { useRouter } from 'next/router'
import type { ReactNode } from 'react'
import { loadData } from '../../lab/data'
import { type HostRouter, windowState } from '../../lab/lab'
import { type HostLink, LabPage } from '../../lab/page'

interface Props {
  page?: string
  data?: string
}

const Link: HostLink = (props) => <NextLink {...props} prefetch={false} />

export function Page({ page = 'static', data }: Props): ReactNode {
  const { push, replace, back, query, locale } = useRouter()
  const router: HostRouter = { ...windowState, push, replace, back }
  return (
    <>
      <LabPage page={page} data={data} router={router} routerN={query.n} Link={Link} />
      <output id="route">{[locale, query.id, query.hidden].join(' ').trim()}</output>
    </>
  )
}

export function serverProps(page: string): GetServerSideProps<Props> {
  return async ({ query, req }) => ({
    props: { page, data: await loadData(page, query, req.headers.cookie ?? '') },
  })
}
