'use client'

import { useQueryHref, useQueryParam } from '@querent/react'
import Link from 'next/link'
import type { ReactElement, ReactNode } from 'react'
import { type Filters, filters, SORTS } from './filters'
import { LinkPending } from './pending'

const SORT_LABELS = { name: 'A to Z', distance: 'Shortest', ascent: 'Most climbing' }

interface FilterLinkProps {
  /** What the link changes. A wrong key or value is a compile error. */
  to: Partial<Filters>
  isCurrent: boolean
  label?: string
  scroll?: boolean
  children: ReactNode
}

/** A click carries what was just typed. With `settled`, Next prefetches no half-typed text. */
function FilterLink({ to, isCurrent, label, scroll, children }: FilterLinkProps): ReactElement {
  const href = useQueryHref(filters, { settled: true })
  return (
    <Link href={href(to)} scroll={scroll} aria-label={label} aria-current={isCurrent}>
      {children}
      <LinkPending />
    </Link>
  )
}

/** A link to each order of the results. */
export function SortLinks(): ReactElement {
  const [current] = useQueryParam(filters, 'sort')
  return (
    <nav aria-label="Sort">
      {SORTS.map((sort) => (
        <FilterLink key={sort} to={{ sort }} isCurrent={sort === current} scroll={false}>
          {SORT_LABELS[sort]}
        </FilterLink>
      ))}
    </nav>
  )
}

/** A link to each page of the results. */
export function PageLinks({ current, count }: { current: number; count: number }): ReactElement {
  const pages = Array.from({ length: count }, (_, index) => index + 1)
  return (
    <nav aria-label="Pages" hidden={count === 1}>
      {pages.map((page) => (
        <FilterLink key={page} to={{ page }} isCurrent={page === current} label={`Page ${page}`}>
          {page}
        </FilterLink>
      ))}
    </nav>
  )
}
