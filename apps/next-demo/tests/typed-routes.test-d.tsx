import { useQueryHref } from '@querent/react'
import Link from 'next/link'
import { redirect, useRouter } from 'next/navigation'
import { filters } from '../app/filters'

/** `tsc` checks this, with the routes that `next typegen` found. Nothing renders it. */
export function TypedRoutes({ anyText }: { anyText: string }) {
  const href = useQueryHref(filters)
  const router = useRouter()
  router.push(href({ page: 2 }))
  router.replace(filters.href('/', { page: 2 }))
  if (!anyText) redirect(filters.href('/', { page: 2 }))
  return (
    <>
      <Link href={href({ page: 2 })} />
      <Link href={filters.href('/', { page: 2 })} />
      {/* @ts-expect-error: typed routes are on, so a plain string is refused */}
      <Link href={anyText} />
    </>
  )
}
