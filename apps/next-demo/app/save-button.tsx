'use client'

import type { ReactElement } from 'react'
import { useFormStatus } from 'react-dom'

/** Submits its form, and shows the outcome while the server is still at work. */
export function SaveButton({ name, isSaved }: { name: string; isSaved: boolean }): ReactElement {
  const isOn = useFormStatus().pending ? !isSaved : isSaved
  return (
    <button type="submit" className="save" aria-label={`Save ${name}`} aria-pressed={isOn}>
      {isOn ? 'Saved' : 'Save'}
    </button>
  )
}
