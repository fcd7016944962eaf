/** The router's `search`: the values of a query by key. */
export type Search = Record<string, unknown>

/** A query as it was written: text, and a list of texts for a repeated key. */
export type TextSearch = Record<string, string | string[]>

// `'null'` is one value as a link's text and another as a state's, and only its origin tells which.
const parsed = /* @__PURE__ */ new WeakSet<object>()

/** Reads query text, and converts nothing. */
export function parseSearch(search: string): TextSearch {
  const values = new Map<string, string | string[]>()
  for (const [key, text] of new URLSearchParams(search)) {
    const known = values.get(key)
    if (Array.isArray(known)) known.push(text)
    else values.set(key, known === undefined ? text : [known, text])
  }
  const record = Object.fromEntries(values)
  parsed.add(record)
  return record
}

/** Whether {@link parseSearch} made this very object. */
export function isParsed(search: unknown): search is TextSearch {
  return parsed.has(search as object)
}

/** Writes a query, with its `?` unless it is empty. */
export function stringifySearch(search: Search): string {
  const params = new URLSearchParams()
  for (const [key, values] of Object.entries(search)) {
    for (const value of [values].flat()) {
      if (value !== undefined) params.append(key, textOf(value))
    }
  }
  const text = `${params}`
  return text && `?${text}`
}

function textOf(value: unknown): string {
  if (value instanceof Date) return String(value.toJSON())
  return typeof value === 'object' ? JSON.stringify(value) : String(value)
}
