import type { QueryDefinition, Update } from '@querent/core'
import { ANY_CHANGE, internalsOf, splitUrl, withSearch } from '@querent/core/internal'
import { useInsertionEffect, useMemo, useSyncExternalStore } from 'react'
import { type Scope, useScope } from '../provider/scope'
import { linkFrom } from './link'

/** The link to where a patch would lead. With `base`, the params are carried to that path. */
export type QueryHref<State> = (update?: Update<State>, base?: string) => string

/** Options of {@link useQueryHref}. */
export interface HrefOptions {
  /** Render links from the URL as last written, so that half-typed text is never prefetched. */
  settled?: boolean
}

/** Every way to follow a link begins with one of these, and a key sends `click` alone. */
const PRESSES = ['pointerdown', 'click']

/**
 * Builds links from the current URL. Each leads where the setter would, `resetOn` included, and has
 * the route type that its place asks for, as under Next's `typedRoutes`.
 */
export function useQueryHref<State>(
  definition: QueryDefinition<State>,
  options?: HrefOptions,
): <Route extends string | object = string>(update?: Update<State>, base?: string) => Route & string
export function useQueryHref(
  definition: QueryDefinition<unknown>,
  { settled }: HrefOptions = {},
): QueryHref<unknown> {
  const scope = useScope()
  const urls = useMemo(() => watchUrl(scope, settled), [scope, settled])
  const rendered = useSyncExternalStore(urls.subscribe, urls.get, urls.getOnServer)

  const linker = useMemo(
    () => createLinker(scope, definition, urls, rendered, settled),
    [scope, definition, urls, rendered, settled],
  )
  if (settled) linker.startRender()
  useInsertionEffect(linker.commit)
  return linker.href
}

/** One `href`, which starts from the URL that it was made for in a render, and else from the live one. */
interface Linker {
  readonly href: QueryHref<unknown>
  /** A later render begins. A new `href` for it would make an effect that depends on one loop. */
  startRender(): void
  commit(): void
}

function createLinker(
  { store, path }: Scope,
  definition: QueryDefinition<unknown>,
  urls: UrlSource,
  rendered: string,
  settled?: boolean,
): Linker {
  let phase: 'new' | 'rendering' | 'paused' | 'committed' = 'new'
  function isRendering(): boolean {
    const event = globalThis.event?.type
    // A call in an input event comes from a child that renders for the keystroke.
    if (settled && event === 'input') return true
    // React takes up a paused render in a task of its own, but may also have thrown it away.
    return phase === 'paused' ? !event || event === 'message' : phase !== 'committed'
  }
  const startUrl = (): string =>
    isRendering() || splitUrl(urls.live()).path !== path ? rendered : urls.live()
  return {
    href: (update, base) => linkFrom(store, definition, startUrl(), update, base),
    startRender() {
      if (phase === 'new') return
      phase = 'rendering'
      queueMicrotask(() => {
        if (phase === 'rendering') phase = 'paused'
      })
    },
    commit() {
      phase = 'committed'
    },
  }
}

interface UrlSource {
  subscribe(onChange: () => void): () => void
  /** The URL to render links from. */
  get(): string
  getOnServer(): string
  /** The URL with every pending write. */
  live(): string
}

function watchUrl({ store, server, ahead }: Scope, settled?: boolean): UrlSource {
  const { ledger } = internalsOf(store)
  const urlWith = (search: string): string => ahead?.()?.url ?? withSearch(ledger.url, search)
  const live = (): string => urlWith(ledger.current.search)
  let liveWhenPressed: string | undefined
  return {
    live,
    get: () => (!settled || live() === liveWhenPressed ? live() : urlWith(ledger.settled.search)),
    // A browser never sends the fragment, so the server's links cannot have had it.
    getOnServer: () => server.url.replace(/#.*/s, ''),
    subscribe(onChange) {
      const stop = ledger.watch([ANY_CHANGE], () => {
        if (live() !== liveWhenPressed) liveWhenPressed = undefined
        onChange()
      })
      // A router's link goes to the `href` that it rendered. React renders between this listener
      // and its own, so by then that has what was typed.
      const onPress = (event: Event): void => {
        if (!event.composedPath().some((node) => (node as Element).localName === 'a')) return
        liveWhenPressed = live()
        onChange()
      }
      const presses = settled ? PRESSES : []
      for (const type of presses) globalThis.addEventListener?.(type, onPress, true)
      return () => {
        stop()
        for (const type of presses) globalThis.removeEventListener?.(type, onPress, true)
      }
    },
  }
}
