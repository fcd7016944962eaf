import { QueryProvider } from '@querent/react/next-pages'
import type { AppProps } from 'next/app'
import Head from 'next/head'
import type { ReactNode } from 'react'

export default function App({ Component, pageProps }: AppProps): ReactNode {
  return (
    <QueryProvider>
      <Head>
        <title>Lab</title>
        <link rel="icon" href="data:," />
      </Head>
      <Component {...pageProps} />
    </QueryProvider>
  )
}
