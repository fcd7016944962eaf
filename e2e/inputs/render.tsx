import { renderToString } from 'react-dom/server'
import { App } from './app'

/** The document for a request's URL. */
export function render(url: string): string {
  const html = renderToString(<App search={new URL(url, 'http://host').search} />)
  return `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><div id="root">${html}</div><script type="module" src="/client.js"></script>`
}
