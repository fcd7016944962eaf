import type { ReactElement, ReactNode } from 'react'

/** A titled part of the inspector. */
export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {children}
    </section>
  )
}
