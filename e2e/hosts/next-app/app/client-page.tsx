'use client'

import NextLink from 'next/link'
import { useRouter, useSearchParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { type HostRouter, windowState } from '../../../lab/lab'
import { type HostLink, LabPage } from '../../../lab/page'

const Link: HostLink = (props) => <NextLink {...props} prefetch={false} />

interface Props {
  page: string
  data?: string
}

export function ClientPage(props: Props & { routerN?: string | null }): ReactNode {
  const { push, replace, back } = useRouter()
  const router: HostRouter = { ...windowState, push, replace, back }
  return <LabPage {...props} router={router} Link={Link} />
}

/** Next's own `useSearchParams` would fail the build of a static page. */
export function DynamicClientPage(props: Props): ReactNode {
  return <ClientPage {...props} routerN={useSearchParams().get('n')} />
}
