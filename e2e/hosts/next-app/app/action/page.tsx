import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { loadData } from '../../../../lab/data'
import { query } from '../../../../lab/query'
import { DynamicClientPage } from '../client-page'
import type { PageProps } from '../server-page'

async function checkOut(): Promise<void> {
  'use server'
  await loadData('action', '', (await headers()).get('cookie') ?? '')
  redirect('/b?n=2')
}

export default async function ActionPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { n } = await query.parse(searchParams)
  if (n > 100) redirect('/action?n=100')
  return (
    <>
      <DynamicClientPage page="action" data={`action:${n}`} />
      <form action={checkOut} style={{ position: 'fixed', bottom: 0 }}>
        <button id="check-out" type="submit">
          Check out
        </button>
      </form>
    </>
  )
}
