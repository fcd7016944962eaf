import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { query } from '../../../../lab/query'
import { DynamicClientPage } from '../client-page'
import type { PageProps } from '../server-page'

export default async function CappedPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { n } = await query.parse(searchParams)
  if (n > 100) redirect('/capped?n=100')
  return <DynamicClientPage page="capped" data={`capped:${n}`} />
}
