import type { UpdateOptions } from '../schema/options'
import type { Outcome } from './outcome'
import type { MiddlewareContext, WriteOptions } from './types'

/** Every option of one write, decided. */
export type ResolvedOptions = MiddlewareContext['options']

/** Decides a write's options. A call beats a field, a field a hook, and a hook the provider. */
export function resolveOptions(
  { named, changed, isRaw }: Outcome,
  call: WriteOptions = {},
  hook?: UpdateOptions,
  provider?: UpdateOptions,
): ResolvedOptions {
  const votes = <Name extends keyof UpdateOptions>(
    name: Name,
    fields: UpdateOptions[],
  ): UpdateOptions[Name][] =>
    (fields.length ? fields : [undefined]).map(
      (field) => call[name] ?? field?.[name] ?? hook?.[name] ?? provider?.[name],
    )
  // Debounce and throttle are one choice, so the nearest level that has either decides both.
  const shortest = (name: 'debounce' | 'throttle'): number =>
    Math.min(
      ...(named.length ? named : [undefined]).map(
        (field) => [call, field, hook, provider].find(hasTiming)?.[name] ?? 0,
      ),
    )
  // A field that was only reset, or named with the value it had, asks for no history entry.
  const causes = changed.filter((field) => named.includes(field))
  // Nor does a write that only respells an old link, since Back would then seem to do nothing.
  const isNews = changed.length || isRaw || hasSideEffects(call)
  return {
    ...call,
    history: isNews && votes('history', causes).includes('push') ? 'push' : 'replace',
    scroll: votes('scroll', causes).includes(true),
    shallow: !votes('shallow', changed).includes(false),
    debounce: shortest('debounce'),
    throttle: shortest('throttle') || undefined,
  }
}

function hasTiming(options?: UpdateOptions): boolean {
  return (options?.debounce ?? options?.throttle) !== undefined
}

/** The options for one history write that carries several: it does what any of them asked for. */
export function mergeOptions(all: readonly ResolvedOptions[]): Omit<ResolvedOptions, 'debounce'> {
  return all.reduce<Omit<ResolvedOptions, 'debounce'>>(
    (merged, { history, scroll, shallow, state = merged.state, title = merged.title, reload }) => ({
      history: history === 'push' ? history : merged.history,
      scroll: scroll || merged.scroll,
      shallow: shallow && merged.shallow,
      reload: reload || merged.reload,
      state,
      title,
    }),
    { history: 'replace', scroll: false, shallow: true },
  )
}

/** Whether a write has something to do even if the query stays as it is. */
export function hasSideEffects({ state, title, reload }: WriteOptions): boolean {
  return state !== undefined || title !== undefined || Boolean(reload)
}
