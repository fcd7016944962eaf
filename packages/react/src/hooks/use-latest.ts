import { useEffect, useInsertionEffect, useRef } from 'react'

/** What was last committed, for functions that keep one identity. Discarded renders never reach it. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value)
  useInsertionEffect(() => {
    latest.current = value
  })
  return latest
}

/** What was last on screen. A hidden `<Activity>` tree goes on rendering, but runs no effects. */
export function useShown<Value>(value: Value): { readonly current: Value } {
  const shown = useRef(value)
  useEffect(() => {
    shown.current = value
  })
  return shown
}
