import Link from 'next/link'
import type { ReactElement } from 'react'
import { type Filters, filters, SORTS } from './filters'
import { LinkPending } from './pending'

const SORT_LABELS = { name: 'A to Z', distance: 'Shortest', ascent: 'Most climbing' }

/** Links that the server builds. A wrong key or value in one is a compile error. */
export function SortLinks({ state }: { state: Filters }): ReactElement {
  return (
    <nav aria-label="Sort">
      {SORTS.map((sort) => (
        <Link
          key={sort}
          href={filters.href('/', { ...state, sort, page: 1 })}
          scroll={false}
          aria-current={sort === state.sort}
        >
          {SORT_LABELS[sort]}
          <LinkPending />
        </Link>
      ))}
    </nav>
  )
}

/** A link to each page of the results. */
export function PageLinks({
  state,
  pageCount,
}: {
  state: Filters
  pageCount: number
}): ReactElement {
  const pages = Array.from({ length: pageCount }, (_, index) => index + 1)
  return (
    <nav aria-label="Pages" hidden={pageCount === 1}>
      {pages.map((page) => (
        <Link
          key={page}
          href={filters.href('/', { ...state, page })}
          aria-label={`Page ${page}`}
          aria-current={page === state.page}
        >
          {page}
          <LinkPending />
        </Link>
      ))}
    </nav>
  )
}
