import type { PresetOptions, Presets, QueryDefinition } from '@querent/core'
import { bindPresets, planOf, share, transacting } from '@querent/core/internal'
import { useEffect, useMemo, useState } from 'react'
import { useScope } from '../provider/scope'
import { writeFromPage } from './use-binding'
import { useLatest, useShown } from './use-latest'

/** What {@link useQueryPresets} gives. Its functions keep one identity for one `key`. */
export interface QueryPresets<State> extends Pick<Presets<State>, 'save' | 'apply' | 'remove'> {
  /** The names, oldest first. Empty on the server and in the first render. */
  readonly list: readonly string[]
}

/** Named states of a definition. With no `storage` they last as long as the component. */
export function useQueryPresets<State>(
  definition: QueryDefinition<State>,
  options?: PresetOptions,
): QueryPresets<State>
export function useQueryPresets(
  definition: QueryDefinition<unknown>,
  { storage, key }: PresetOptions = {},
): QueryPresets<unknown> {
  const scope = useScope()
  const { store } = scope
  const latest = useLatest(definition)
  const page = useShown(scope)
  const { prefix } = planOf(definition).options

  // `storage` is often an inline function, so its identity does not count. The default key has the prefix.
  const presets = useMemo(
    () =>
      bindPresets(
        {
          get search() {
            return store.search
          },
          report: store.report,
          transaction: async (run, call) => writeFromPage(page.current, transacting(run), call),
        },
        () => latest.current,
        { storage, key },
      ),
    [store, latest, page, key, prefix, Boolean(storage)],
  )

  // Read in an effect: a server has no storage, and a failure to read must not be reported in render.
  const [list, setList] = useState<readonly string[]>([])
  useEffect(() => {
    const names = presets.list()
    setList((shown) => share(shown, names))
    return presets.subscribe(setList)
  }, [presets])

  return useMemo(() => {
    const { save, apply, remove } = presets
    return { list, save, apply, remove }
  }, [presets, list])
}
