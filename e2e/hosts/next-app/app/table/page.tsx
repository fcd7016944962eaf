import type { ReactNode } from 'react'
import type { PageProps } from '../server-page'
import { NumberTable } from './number-table'
import { numbers } from './numbers'

export default async function Page({ searchParams }: PageProps): Promise<ReactNode> {
  const { page, size, sort, n } = await numbers.parse(searchParams)
  const { min = 1, max = 20 } = n
  const found = Array.from({ length: 20 }, (_, index) => ({ n: index + 1 })).filter(
    (row) => row.n >= min && row.n <= max,
  )
  if (sort[0]?.desc) found.reverse()
  return <NumberTable data={found.slice(page * size, (page + 1) * size)} rowCount={found.length} />
}
