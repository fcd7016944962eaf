import { type NextRequest, NextResponse } from 'next/server'

export const config = { matcher: ['/fr/lab', '/de/lab'] }

/** Gives the page a key that the browser's address does not have. */
export function proxy(request: NextRequest): NextResponse {
  const lang = request.url.includes('/fr/') ? 'fr' : 'de'
  const url = new URL(request.url.replace(`/${lang}/lab`, '/lab'))
  url.searchParams.set('lang', lang)
  // Under another name Next forwards the request, and then its own hooks see the key on the server.
  if (lang === 'de') url.hostname = 'localhost'
  return NextResponse.rewrite(url)
}
