import { type NextRequest, NextResponse } from 'next/server'

export const config = { matcher: '/fr/lab' }

/** Gives the page a key that the browser's address does not have. */
export function proxy({ nextUrl }: NextRequest): NextResponse {
  const url = nextUrl.clone()
  url.pathname = '/lab'
  url.searchParams.set('lang', 'fr')
  return NextResponse.rewrite(url)
}
