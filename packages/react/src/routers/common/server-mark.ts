import type { ServerUrl } from './router-scope'

/**
 * The props of a `<meta>` that says what the HTML was rendered from. A browser cannot otherwise
 * tell a page that was built ahead of time from one that was rendered for its request.
 */
export function markOf(id: string, server: ServerUrl): { name: string; content: string } {
  return { name: `querent${id}`, content: `${server.isReady ? 'request' : 'static'} ${server.url}` }
}

/** Reads that mark from the document. */
export function readMark(id: string): ServerUrl {
  const content = document.getElementsByName(`querent${id}`)[0]?.getAttribute('content') ?? ''
  return { url: content.replace(/^\w+ /, ''), isReady: content.startsWith('request') }
}
