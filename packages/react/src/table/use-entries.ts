import { internalsOf, planOf } from '@querent/core/internal'
import { useEffect, useState } from 'react'
import { watchKey } from '../hooks/input/url-destination'
import { useScope } from '../provider/scope'
import { type AnyTable, type Entries, fieldOf, leafAt, stillShown, type Values } from './entries'

/** A table's entries, for handlers: one call sees those of the call before it, with no render between. */
export interface Keeper {
  entries: Entries
  keep(entries: Entries): void
}

/** Holds a table's entries, each until something else sets its field. */
export function useEntries(table: AnyTable): [Entries, Keeper] {
  const { store } = useScope()
  const [entries, render] = useState<Entries>(new Map())
  const [keeper] = useState(
    (): Keeper => ({
      entries,
      keep(next) {
        if (!next.size && !keeper.entries.size) return
        keeper.entries = next
        render(next)
      },
    }),
  )

  useEffect(() => {
    const keepOnly = (kept: Entries): void => {
      if (kept.size < keeper.entries.size) keeper.keep(kept)
    }
    const onChange = (): void => {
      const state = internalsOf(store).inspect(planOf(table)).state() as Values
      keepOnly(stillShown(table, state, keeper.entries))
    }
    if (entries.size) onChange()
    const stops = [...entries].flatMap(([id, { issue }]) => {
      const name = fieldOf(table, id)
      if (!name) return []
      const onSet = (): void =>
        keepOnly(new Map([...keeper.entries].filter(([each]) => each !== id)))
      // Valid text outlasts a navigation that keeps its value, such as a redirect while typing.
      const onNavigation = issue ? onSet : onChange
      return watchKey(store, leafAt(table, name).key, {
        onSet,
        onChange,
        onLanding: onChange,
        onNavigation,
      })
    })
    return () => {
      for (const stop of stops) stop()
    }
  }, [store, table, entries, keeper])

  return [entries, keeper]
}
