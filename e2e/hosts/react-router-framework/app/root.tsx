import { QueryProvider } from '@querent/react/react-router'
import type { ReactNode } from 'react'
import { Outlet, Scripts, ScrollRestoration, useMatch } from 'react-router'

export default function Root(): ReactNode {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <title>Lab</title>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <QueryProvider prerendered={useMatch('/static') !== null}>
          <Outlet />
        </QueryProvider>
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  )
}
