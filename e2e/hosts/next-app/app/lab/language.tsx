'use client'

import { useQueryParam } from '@querent/react'
import type { ReactNode } from 'react'
import { Shown } from '../../../../lab/controls'

export function Language(): ReactNode {
  const [lang] = useQueryParam('lang', 'en')
  return <Shown page="lab" name="lang" value={lang} />
}
