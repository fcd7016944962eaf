'use client'

import { useDeferredQuery } from '@querent/react'
import type { ReactNode } from 'react'
import { filters } from './filters'

/** Marks the search in a name. It renders once typing has paused, and never holds up a key. */
export function Match({ name }: { name: string }): ReactNode {
  const [search] = useDeferredQuery(filters, { select: ({ q }) => q.trim().toLowerCase() })
  const start = name.toLowerCase().indexOf(search)
  if (!search || start < 0) return name
  const end = start + search.length
  return (
    <>
      {name.slice(0, start)}
      <mark>{name.slice(start, end)}</mark>
      {name.slice(end)}
    </>
  )
}
