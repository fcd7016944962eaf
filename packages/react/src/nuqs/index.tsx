import { unstable_createAdapterProvider as createAdapterProvider } from 'nuqs/adapters/custom'
import { type ReactElement, type ReactNode, useInsertionEffect, useState } from 'react'
import { bypassQueues, type UrlOptions } from './queues'
import { useAdapter, type WriteCounts } from './use-adapter'

/** Props of {@link NuqsAdapter}: those that all of nuqs's own adapters take. */
export interface NuqsAdapterProps {
  children?: ReactNode
  /** Options for nuqs's hooks. The provider's `defaults` are for ours alone. */
  defaultOptions?: Partial<UrlOptions> & {
    clearOnDefault?: boolean
    limitUrlUpdates?: { method: 'debounce' | 'throttle'; timeMs: number }
  }
  /** Changes the params of each write by nuqs's hooks. It cannot reorder them. */
  processUrlSearchParams?(search: URLSearchParams): URLSearchParams
}

/**
 * Runs nuqs's hooks on the store of the `QueryProvider` above, so that an app can move one
 * component at a time. It takes the place of nuqs's own adapter.
 *
 * @example
 * <QueryProvider><NuqsAdapter>{children}</NuqsAdapter></QueryProvider>
 */
export function NuqsAdapter({ children, ...props }: NuqsAdapterProps): ReactElement {
  const [Provider] = useState(() => {
    const counts: WriteCounts = new Map()
    return createAdapterProvider(function useStoreAdapter(keys) {
      return useAdapter(keys, counts)
    })
  })

  // An insertion effect runs before any effect that could write.
  useInsertionEffect(() => {
    if (!bypassQueues() && process.env.NODE_ENV !== 'production') {
      console.warn(
        '[querent] <NuqsAdapter> hears of a write by this version of nuqs only after its throttle or debounce, so that write can undo Back, or a later one to its key. Use nuqs 2.10.',
      )
    }
  }, [])

  return <Provider {...props}>{children}</Provider>
}
