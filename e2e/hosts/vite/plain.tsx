import type { QueryStore } from '@querent/core'
import { QueryProvider, useQueryStore } from '@querent/react'
import { type MouseEvent, type ReactNode, useCallback, useSyncExternalStore } from 'react'
import { type HostRouter, windowState } from '../../lab/lab'
import { type HostLink, LabPage } from '../../lab/page'
import { type CreateApp, pageAt } from './routes'

/** React renders between two listeners of one event, so the page also moves with the store's. */
function onMove(store: QueryStore, listener: () => void): () => void {
  const stop = store.subscribe(listener)
  window.addEventListener('popstate', listener)
  window.addEventListener('moved', listener)
  return () => {
    stop()
    window.removeEventListener('popstate', listener)
    window.removeEventListener('moved', listener)
  }
}

/** No router: links call `pushState`, and the path picks the page. */
export const createApp: CreateApp = ({ url, base, html }) => {
  const withBase = (to: string): string => (to.startsWith(base) || to[0] === '?' ? to : base + to)
  const move = (method: 'pushState' | 'replaceState') => (to: string) => {
    window.history[method](null, '', withBase(to))
    window.dispatchEvent(new Event('moved'))
  }
  const router: HostRouter = {
    ...windowState,
    push: move('pushState'),
    replace: move('replaceState'),
    back: () => window.history.back(),
  }

  const Link: HostLink = ({ href, ...props }) => {
    const onClick = (event: MouseEvent): void => {
      event.preventDefault()
      router.push(href)
    }
    return <a {...props} href={withBase(href)} onClick={onClick} />
  }

  function Page(): ReactNode {
    const store = useQueryStore()
    const page = useSyncExternalStore(
      useCallback((listener) => onMove(store, listener), [store]),
      () => pageAt(window.location.pathname),
      () => pageAt(url.replace(/\?.*/, '')),
    )
    return <LabPage page={page} router={router} Link={Link} />
  }

  return (
    <QueryProvider search={html === 'request' ? url : undefined}>
      <Page />
    </QueryProvider>
  )
}
