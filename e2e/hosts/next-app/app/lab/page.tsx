import type { ReactNode } from 'react'
import { type PageProps, serverPage } from '../server-page'
import { Language } from './language'

const Page = serverPage('lab')

export default async function RewrittenPage(props: PageProps): Promise<ReactNode> {
  return (
    <>
      <Page {...props} />
      <Language />
      <output id="server-lang">{(await props.searchParams).lang}</output>
    </>
  )
}
