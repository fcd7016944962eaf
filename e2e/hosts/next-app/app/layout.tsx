import { QueryProvider } from '@querent/react/next'
import type { ReactNode } from 'react'

export const metadata = { title: 'Lab', icons: 'data:,' }

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <QueryProvider>{children}</QueryProvider>
      </body>
    </html>
  )
}
