import { QueryProvider } from '@querent/react/next'
import type { Metadata } from 'next'
import type { ReactElement, ReactNode } from 'react'
import './page.css'
import './trail-card.css'

export const metadata: Metadata = {
  title: 'Waymark',
  description: 'A Next.js listing that filters on the server, with Querent.',
}

/** The server does all the filtering, so every write asks it to render again: `shallow: false`. */
export default function RootLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body>
        <QueryProvider defaults={{ shallow: false }}>{children}</QueryProvider>
      </body>
    </html>
  )
}
