'use client'

import { useQueryParam } from '@querent/react'
import type { ReactNode } from 'react'
import { query } from '../../../../../lab/query'

/** A hook that has only the root layout's provider above it. */
export function Outside({ id }: { id: string }): ReactNode {
  return <output id={id}>{useQueryParam(query, 'n')[0]}</output>
}
