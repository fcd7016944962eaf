import type { QueryInput } from '@querent/core'
import { query } from './query'

/** What an action does after its work. Only the first two change the data. */
export type ActionKind = 'revalidate' | 'cookie' | 'redirect' | 'nothing'

/** Asks the running test, which counts the calls and can hold them, for the data's version. */
async function call(name: string, cookies: string): Promise<number> {
  const port = /backend=(\d+)/.exec(cookies)?.[1]
  if (!port) return 0
  // React would answer a repeated GET in one request from memory, were it not for the signal.
  const init = { cache: 'no-store', signal: new AbortController().signal } as const
  return (await fetch(`http://127.0.0.1:${port}/${name}`, init)).json()
}

/** A page's data: `a:9` for `n=9`, `a:9/4` with `f=4` too, and `a:9/4 v2` after two changes. */
export async function loadData(page: string, input: QueryInput, cookies: string): Promise<string> {
  const { n, f } = query.parse(input)
  const name = `${page}:${n}${f ? `/${f}` : ''}`
  const version = await call(name, cookies)
  return version ? `${name} v${version}` : name
}

/** An action's work, which the backend sees as `act:revalidate` and so on. */
export async function mutate(kind: ActionKind, cookies: string): Promise<void> {
  await call(`act:${kind}`, cookies)
}
