/**
 * Options for `createRouter` that make it treat the query as text. By default it reads each value
 * as JSON and may write the result back, which rounds long ids and turns `a=1&a=2` into `a=[1,2]`.
 * With these, `useSearch` gives strings, and a list of them for a repeated key.
 *
 * @example
 * const router = createRouter({ routeTree, ...textSearch })
 */
export const textSearch = {
  parseSearch(search: string): Record<string, string | string[]> {
    const values = new Map<string, string | string[]>()
    for (const [key, text] of new URLSearchParams(search)) {
      const known = values.get(key)
      if (Array.isArray(known)) known.push(text)
      else values.set(key, known === undefined ? text : [known, text])
    }
    return Object.fromEntries(values)
  },
  stringifySearch(search: Record<string, unknown>): string {
    const params = new URLSearchParams()
    for (const [key, values] of Object.entries(search)) {
      for (const value of [values].flat()) {
        if (value === undefined) continue
        params.append(key, typeof value === 'object' ? JSON.stringify(value) : String(value))
      }
    }
    const text = `${params}`
    return text && `?${text}`
  },
}
