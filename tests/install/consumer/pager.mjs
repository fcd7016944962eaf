'use client'

import { useQueryState } from '@querent/react'
import { createElement, useEffect, useState } from 'react'
import { filters } from './filters.mjs'

export function Pager() {
  const [{ page }, setState] = useQueryState(filters)
  // A click before hydration would be lost.
  const [disabled, setDisabled] = useState(true)
  useEffect(() => setDisabled(false), [])
  const onClick = () => setState({ page: page + 1 })
  return createElement('button', { type: 'button', disabled, onClick }, `Page ${page}`)
}
