import { ChevronLeft, ChevronRight } from 'lucide-react'
import { Fragment, type ReactElement, type ReactNode } from 'react'
import { Link } from './link'

/** One page of a list. A link may ask for a page past the end, which shows the last one. */
export function paginate<Item>(
  all: readonly Item[],
  wanted: number,
  size: number,
): { items: Item[]; page: number; pageCount: number } {
  const pageCount = Math.max(1, Math.ceil(all.length / size))
  const page = Math.min(wanted, pageCount)
  return { items: all.slice((page - 1) * size, page * size), page, pageCount }
}

interface PaginationProps {
  page: number
  pageCount: number
  hrefOf(page: number): string
  onChange(page: number): void
}

/** Links to the first page, the last, and those around the current one. */
export function Pagination({ page, pageCount, hrefOf, onChange }: PaginationProps): ReactNode {
  if (pageCount === 1) return null
  const exists = (target: number): boolean => target >= 1 && target <= pageCount
  const shown = [...new Set([1, page - 1, page, page + 1, pageCount])].filter(exists)

  const linkTo = (target: number, label: string, content: ReactNode): ReactElement => (
    <Link
      href={hrefOf(target)}
      aria-label={label}
      aria-current={target === page ? 'page' : undefined}
      onNavigate={() => onChange(target)}
    >
      {content}
    </Link>
  )

  return (
    <nav className="pagination" aria-label="Pages">
      {exists(page - 1) && linkTo(page - 1, 'Previous page', <ChevronLeft />)}
      {shown.map((target) => (
        <Fragment key={target}>
          {target > 1 && !shown.includes(target - 1) && <span aria-hidden="true">…</span>}
          {linkTo(target, `Page ${target}`, target)}
        </Fragment>
      ))}
      {exists(page + 1) && linkTo(page + 1, 'Next page', <ChevronRight />)}
    </nav>
  )
}
