import type { QueryInput } from '@querent/core'
import { query } from './query'

/** Fetches a page's data from the running test, which counts the calls and can hold them. */
export async function loadData(page: string, input: QueryInput, cookies: string): Promise<string> {
  const data = `${page}:${query.parse(input).n}`
  const port = /backend=(\d+)/.exec(cookies)?.[1]
  if (port) await fetch(`http://127.0.0.1:${port}/${data}`, { cache: 'no-store' })
  return data
}
