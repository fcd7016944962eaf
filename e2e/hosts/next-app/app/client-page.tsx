'use client'

import type { QueryInput } from '@querent/core'
import NextLink from 'next/link'
import { useRouter, useSearchParams } from 'next/navigation'
import { type ReactNode, useTransition } from 'react'
import type { ActionKind } from '../../../lab/data'
import { type HostRouter, windowState } from '../../../lab/lab'
import { type HostLink, LabPage } from '../../../lab/page'
import { save } from './actions'

const Link: HostLink = (props) => <NextLink {...props} prefetch={false} />

interface Props {
  page: string
  data?: string
}

export function ClientPage(props: Props & { routerQuery?: QueryInput }): ReactNode {
  const next = useRouter()
  const [, startTransition] = useTransition()
  const router: HostRouter = {
    ...windowState,
    push: (url) => next.push(url),
    replace: (url) => next.replace(url),
    back: () => next.back(),
    refresh: () => next.refresh(),
    // An action that redirects rejects, and only in a transition does Next catch that.
    act: async (kind: ActionKind) =>
      kind === 'redirect' ? startTransition(() => save(kind)) : save(kind),
  }
  return (
    <>
      <LabPage {...props} router={router} Link={Link} />
      <form action={() => save('revalidate')} style={{ position: 'fixed', bottom: 0, right: 0 }}>
        <button id="save" type="submit">
          Save
        </button>
      </form>
    </>
  )
}

/** Next's own `useSearchParams` would fail the build of a static page. */
export function DynamicClientPage(props: Props): ReactNode {
  return <ClientPage {...props} routerQuery={useSearchParams()} />
}
