import type { ReactNode } from 'react'
import { type ActionFunction, type LoaderFunction, useLocation } from 'react-router'
import { loadData } from '../../../lab/data'
import { DataPage, save } from '../../react-router-pages'
import { pageAt } from '../../vite/routes'

export const loader: LoaderFunction = ({ request }) => {
  const page = pageAt(new URL(request.url).pathname)
  return loadData(page, request, request.headers.get('cookie') ?? '')
}

export const action: ActionFunction = ({ request }) =>
  save(request, request.headers.get('cookie') ?? '')

export default function Page(): ReactNode {
  return <DataPage page={pageAt(useLocation().pathname)} />
}
