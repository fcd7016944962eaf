import { QueryProvider } from '@querent/react/next'
import type { ReactNode } from 'react'

export const metadata = { title: 'Lab', icons: 'data:,' }

interface Props {
  children: ReactNode
  modal?: ReactNode
}

export default function RootLayout({ children, modal }: Props): ReactNode {
  return (
    <html lang="en">
      <body>
        <QueryProvider>
          {children}
          {modal}
        </QueryProvider>
      </body>
    </html>
  )
}
