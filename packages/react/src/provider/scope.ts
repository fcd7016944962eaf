import type { QueryDefinition } from '@querent/core'
import { internalsOf, type Snapshot, type StoreCore } from '@querent/core/internal'
import { QueryError } from '@querent/core/mini'
import { type Context, createContext, useContext } from 'react'

/** A URL that hooks can render from. */
export interface View {
  readonly url: string
  readonly snapshot: Snapshot
  /** Without the pending writes, if `snapshot` has any. */
  readonly settled?: Snapshot
}

/** What a provider gives its hooks. It changes only on navigation, never on our own writes. */
export interface Scope {
  readonly store: StoreCore
  /** The page being rendered. A setter from a page that has been left writes nothing. */
  readonly path: string
  /** What the server rendered, and so what hydration must render. */
  readonly server: View & { readonly isReady: boolean }
  /** A router's destination, while React renders it and the store is still on the old URL. */
  readonly ahead?: () => View | undefined
  /** Definitions compiled for schemas that were passed straight to a hook. */
  readonly definitions: WeakMap<object, QueryDefinition<unknown>>
}

type Registry = WeakMap<typeof createContext, Context<Scope | undefined>>

/** The one context of this React, so that ESM and CJS copies of the package find one provider. */
export function scopeContext(): Context<Scope | undefined> {
  const globals = globalThis as Record<symbol, Registry | undefined>
  const key = Symbol.for('querent.scope')
  globals[key] ??= new WeakMap()
  const context = globals[key].get(createContext) ?? createContext<Scope | undefined>(undefined)
  globals[key].set(createContext, context)
  return context
}

/** The scope of the nearest provider. */
export function useScope(): Scope {
  const scope = useContext(scopeContext())
  if (scope) return scope
  const advice =
    process.env.NODE_ENV === 'production'
      ? ''
      : " Wrap the app in the one from @querent/react, or from your router's entry such as @querent/react/next."
  throw new QueryError('no-provider', `A Querent hook needs a <QueryProvider> above it.${advice}`)
}

/** The query that a scope's hooks render in the browser. */
export function liveSnapshot({ store, ahead }: Scope, settled?: boolean): Snapshot {
  const { ledger } = internalsOf(store)
  const view = ahead?.()
  if (settled) return view?.settled ?? view?.snapshot ?? ledger.settled
  return view?.snapshot ?? ledger.current
}
