import type { ArrayFormat } from '../codec/shape'
import type { Nesting } from '../wire/path'
import type { Path } from './paths'

/** How a write reaches the URL. A call beats a field, a field a hook, and a hook the provider. */
export interface UpdateOptions {
  /** `'push'` adds a history entry, which Back undoes. The default is `'replace'`. */
  history?: 'replace' | 'push'
  /** Milliseconds of quiet before the URL is written. The state still changes at once. */
  debounce?: number
  /** Milliseconds between writes of the URL. The first goes at once, and the last always lands. */
  throttle?: number
  /** Scroll to the top after the write. The default is `false`. */
  scroll?: boolean
  /** `false` makes the router load its data again. The default is `true`: no round trip. */
  shallow?: boolean
}

/** Options for one field of a definition. */
export interface FieldOptions<Name extends string = string> extends UpdateOptions {
  /** Its key in the URL. The default is its name. */
  key?: string
  /** Old keys. They are read when `key` is absent, and replaced by it on the next write. */
  aliases?: readonly string[]
  /** How its lists are written. */
  arrayFormat?: ArrayFormat
  /** Write it even when it has its default, so that links outlive a change of the default. */
  keepDefault?: boolean
  /** Go back to the default whenever a write changes one of these fields or paths. */
  resetOn?: readonly Name[]
}

/** Options for {@link defineQuery}. */
export interface QueryOptions<Name extends string = string> {
  /** Puts every key under this one: `'a'` gives `a.page`. */
  prefix?: string
  /** Joins the prefix to each key another way: `'_'` gives `a_page`. */
  prefixSeparator?: string
  /** How nested keys are written. Both forms are always read. The default is `'dot'`. */
  nesting?: Nesting
  /** How lists are written. The default is `'repeat'`. */
  arrayFormat?: ArrayFormat
  /** Read `Page=2` as `page=2`. */
  ignoreKeyCase?: boolean
  /** Rewrites an old link, in place, before it is read. It must leave a current link as it is. */
  migrate?(params: URLSearchParams): void
  /** Options for each field. A path such as `'price.min'` takes `resetOn` and the write options. */
  fields?: { readonly [Field in Name]?: FieldOptions<Name> }
}

/** The options for a state. Generic code can prove that its own fit only the first form. */
export type OptionsFor<State> = QueryOptions<keyof State & string> | QueryOptions<Path<State>>

/** The names in {@link UpdateOptions}, for the warning about any other. */
export const UPDATE_OPTIONS: readonly string[] = [
  'history',
  'debounce',
  'throttle',
  'scroll',
  'shallow',
]
