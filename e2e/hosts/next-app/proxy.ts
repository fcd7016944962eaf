import { type NextRequest, NextResponse } from 'next/server'

export const config = { matcher: '/fr/lab' }

/** Gives the page a key that the browser's address does not have. */
export function proxy(request: NextRequest): NextResponse {
  const url = new URL(request.url.replace('/fr/lab', '/lab'))
  url.searchParams.set('lang', 'fr')
  return NextResponse.rewrite(url)
}
