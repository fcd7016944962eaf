import { LONG } from '../lab/long'
import type { App } from './app'

/** A kind of write. A debounced one waits for `app.endDebounces()`. */
export interface Kind {
  /** As in "a shallow write". */
  name: string
  options: { shallow: boolean; debounce?: number }
}

/** Shallow or not, debounced or not. */
export const KINDS: readonly Kind[] = [
  { name: 'shallow', options: { shallow: true } },
  { name: 'loading', options: { shallow: false } },
  { name: 'debounced shallow', options: { shallow: true, debounce: LONG } },
  { name: 'debounced loading', options: { shallow: false, debounce: LONG } },
]

/**
 * The data that may be on screen once `f=4` has been written beside the `n` of `data`. A shallow
 * write asks for none, but a load that something else asked for may have seen it.
 */
export function dataAfter({ options }: Kind, data: string): string[] {
  const loaded = data.replace(/:\d+/, '$&/4')
  return options.shallow ? [data, loaded] : [loaded]
}

/** Sets `f` to 4 from a click, and waits until the hooks show it. */
export async function tickFilter(app: App, { options }: Kind): Promise<void> {
  await app.inHandler((lab, options) => lab.track(lab.set.f(4, options)), options)
  await app.expectShown({ f: 4 })
}
