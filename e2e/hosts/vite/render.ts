import { renderToString } from 'react-dom/server'
import { apps } from './apps'
import type { Visit } from './routes'

/** `/items/…` is rendered for its request, `/static` without its query, and the rest not at all. */
export async function render(host: string, request: Omit<Visit, 'html'>): Promise<string> {
  const path = request.url.replace(/\?.*/, '')
  const html = path.includes('/items/') ? 'request' : path.endsWith('/static') ? 'static' : 'none'
  const url = html === 'static' ? path : request.url
  const createApp = html === 'none' ? undefined : await apps[host]?.()
  const body = renderToString(await createApp?.({ ...request, url, html }))
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>Lab</title><link rel="icon" href="data:,"></head>
<body>
<div id="root" data-host="${host}" data-base="${request.base}" data-html="${html}">${body}</div>
<script type="module" src="/assets/client.js"></script>
</body>
</html>`
}
