import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import { loadData } from '../../../../../lab/data'
import type { PageProps } from '../../server-page'
import { Modal } from './modal'

export default async function InterceptedPhoto({ searchParams }: PageProps): Promise<ReactNode> {
  const cookies = (await headers()).get('cookie') ?? ''
  return <Modal data={await loadData('modal', await searchParams, cookies)} />
}
