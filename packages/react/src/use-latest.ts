import { useInsertionEffect, useRef } from 'react'

/** What was last committed, for functions that keep one identity. Discarded renders never reach it. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value)
  useInsertionEffect(() => {
    latest.current = value
  })
  return latest
}
