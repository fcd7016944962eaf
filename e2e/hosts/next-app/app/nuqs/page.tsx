import { NuqsAdapter } from '@querent/react/nuqs'
import type { ReactNode } from 'react'
import { type PageProps, serverPage } from '../server-page'
import { NuqsHooks } from './nuqs-hooks'

const Page = serverPage('nuqs')

/** An app half-way through moving: nuqs's hooks beside ours, on the same keys. */
export default function NuqsPage(props: PageProps): ReactNode {
  return (
    <NuqsAdapter>
      <Page {...props} />
      <NuqsHooks />
    </NuqsAdapter>
  )
}
