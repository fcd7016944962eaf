// The `storage` event reaches other tabs alone. This one does the same for the tab that wrote.
const LOCAL_EVENT = 'querent:storage'

/** Tells this tab's listeners that a storage item has changed. */
export function announceStorage(): void {
  if (typeof window !== 'undefined') window.dispatchEvent?.(new window.Event(LOCAL_EVENT))
}

/** Calls `listener` when any tab may have changed a storage item. Returns the unsubscribe. */
export function watchStorage(listener: () => void): () => void {
  // React Native has a window with no events.
  if (typeof window === 'undefined' || !window.addEventListener) return () => {}
  const types = ['storage', LOCAL_EVENT]
  for (const type of types) window.addEventListener(type, listener)
  return () => {
    for (const type of types) window.removeEventListener(type, listener)
  }
}
