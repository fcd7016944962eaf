import { isPlainObject } from '@querent/core/internal'

type Fields = Record<string, unknown>

/** The app's state as fields, for routers that keep theirs in the same object. */
export function toFields(state: unknown): Fields {
  if (isPlainObject(state)) return state
  return state === undefined || state === null ? {} : { state }
}

/** Parts an entry's state into the router's fields and the app's. */
export function splitState(state: unknown, routerKey: RegExp): { router: Fields; app: Fields } {
  const entries = Object.entries(toFields(state))
  return {
    router: Object.fromEntries(entries.filter(([key]) => routerKey.test(key))),
    app: Object.fromEntries(entries.filter(([key]) => !routerKey.test(key))),
  }
}
