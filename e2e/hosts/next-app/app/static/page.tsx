import type { ReactNode } from 'react'
import { ClientPage } from '../client-page'

export default function StaticPage(): ReactNode {
  return <ClientPage page="static" />
}
