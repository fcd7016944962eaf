import Link from 'next/link'
import type { ReactElement } from 'react'
import { Controls } from './controls'
import { filters } from './filters'
import { PageLinks, SortLinks } from './links'
import { WritePending } from './pending'
import { readSaved } from './saved'
import { TrailCard } from './trail-card'
import { findTrails } from './trails'

/** A server component: the link's values arrive typed, and the HTML has their results. */
export default async function Page({ searchParams }: PageProps<'/'>): Promise<ReactElement> {
  const state = await filters.parse(searchParams)
  const { trails, total, page, pageCount } = await findTrails(state)
  const saved = await readSaved()

  return (
    <>
      <WritePending />
      <header>
        <p className="brand">Waymark</p>
        <p className="tally" role="status">
          {saved.size} saved
        </p>
        <h1>Find your next walk</h1>
        <p>Filtered on the server by Next.js, from a link that Querent keeps typed.</p>
      </header>
      <main>
        <Controls />
        <div className="summary">
          <h2 aria-live="polite">{total === 1 ? '1 trail' : `${total} trails`}</h2>
          <SortLinks />
        </div>
        <ul className="trails" aria-label="Trails">
          {trails.map((trail) => (
            <TrailCard key={trail.id} trail={trail} isSaved={saved.has(trail.id)} />
          ))}
        </ul>
        {total === 0 && (
          <p className="empty">
            No trail matches.{' '}
            <Link href={filters.href('/', { sort: state.sort })}>Show them all</Link>
          </p>
        )}
        <footer>
          <PageLinks current={page} count={pageCount} />
          <a href={filters.href('/api/trails', state)}>These results as JSON</a>
        </footer>
      </main>
    </>
  )
}
