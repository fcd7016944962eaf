'use client'

import { useQueryParam } from '@querent/react'
import { type ReactNode, useLayoutEffect } from 'react'
import { getLab } from '../../../../../lab/lab'
import { query } from '../../../../../lab/query'

/** Lies over a page that stays mounted, and has hooks of its own. */
export function Modal({ data }: { data: string }): ReactNode {
  const [f, setF] = useQueryParam(query, 'f')
  useLayoutEffect(() => {
    Object.assign(getLab() ?? {}, { setInModal: setF })
  }, [setF])
  return (
    <dialog open>
      <output id="modal-f">{f}</output>
      <output id="modal-data">{data}</output>
    </dialog>
  )
}
