import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import { loadData } from '../../../lab/data'
import { DynamicClientPage } from './client-page'

export interface PageProps {
  searchParams: Promise<Record<string, string | string[] | undefined>>
}

export function serverPage(page: string): (props: PageProps) => Promise<ReactNode> {
  return async function ServerPage({ searchParams }) {
    const data = await loadData(page, await searchParams, (await headers()).get('cookie') ?? '')
    return <DynamicClientPage page={page} data={data} />
  }
}
