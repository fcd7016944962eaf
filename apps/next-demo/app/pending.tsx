'use client'

import { useQueryStatus } from '@querent/react'
import { useLinkStatus } from 'next/link'
import type { ReactNode } from 'react'
import { filters } from './filters'

const bar = <span className="progress" role="progressbar" aria-label="Loading trails" />

/** Shows from the moment that a filter changes until the server's answer is on screen. */
export function WritePending(): ReactNode {
  return useQueryStatus(filters).isPending && bar
}

/** The same for the link that it is in, whose wait Next reports. */
export function LinkPending(): ReactNode {
  return useLinkStatus().pending && bar
}
