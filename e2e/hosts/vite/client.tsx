import { StrictMode } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { apps } from './apps'
import type { Visit } from './routes'

async function start(element: HTMLElement): Promise<void> {
  const { host = '', base = '', html } = element.dataset
  const createApp = await apps[host]?.()
  const url = window.location.pathname + window.location.search
  const visit: Visit = { url, base, html: html as Visit['html'], cookies: document.cookie }
  const app = await createApp?.(visit)
  const tree = import.meta.env.DEV ? <StrictMode>{app}</StrictMode> : app
  if (html === 'none') createRoot(element).render(tree)
  else hydrateRoot(element, tree)
}

start(document.getElementById('root') as HTMLElement)
