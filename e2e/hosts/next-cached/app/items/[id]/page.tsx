import { QueryProvider } from '@querent/react/next'
import { type ReactNode, Suspense } from 'react'
import { DynamicClientPage } from '../../../../next-app/app/client-page'
import type { PageProps } from '../../../../next-app/app/server-page'
import { Outside } from './outside'

async function Dynamic({ searchParams }: PageProps): Promise<ReactNode> {
  const search = await searchParams
  return (
    <>
      <Outside id="in-hole" />
      <QueryProvider search={search}>
        <DynamicClientPage page="item" />
      </QueryProvider>
    </>
  )
}

export default function ItemPage({ searchParams }: PageProps): ReactNode {
  return (
    <>
      <Outside id="in-shell" />
      <Suspense>
        <Dynamic searchParams={searchParams} />
      </Suspense>
    </>
  )
}
