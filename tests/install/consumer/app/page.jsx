import { filters } from '../filters.mjs'
import { Pager } from '../pager.mjs'

export default async function Page({ searchParams }) {
  const { page } = await filters.parse(searchParams)
  return (
    <main>
      <h1>{`Server read ${page}`}</h1>
      <Pager />
    </main>
  )
}
