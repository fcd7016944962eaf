import type { APIRequestContext } from '@playwright/test'
import { addressOf, type Host } from './hosts'

/** The text of each output in the HTML that the server sends, before any script has run. */
export async function outputsInHtml(
  request: APIRequestContext,
  host: Host,
  url: string,
): Promise<Record<string, string>> {
  const html = await (await request.get(addressOf(host, url))).text()
  const outputs = html.matchAll(/<(?:output|h1) id="([\w-]+)">([^<]*)/g)
  return Object.fromEntries([...outputs].map(([, id, text]) => [id, text]))
}
