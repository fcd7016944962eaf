import type { QueryDefinition } from '../schema/definition'
import { type QueryInput, toSearch } from '../schema/input'
import { migrated } from '../schema/old-links'
import { type Plan, planOf } from '../schema/plan'
import { readPairs } from '../store/reading'
import { formatWithinLimits, type Pair, parsePairs } from '../wire/pairs'
import { splitUrl, withSearch } from '../wire/url'

// A jump within the page keeps the query by itself, and `mailto:` and its like have no use for one.
const TAKES_NO_PARAMS = /^(?:#|[a-z][a-z\d+.-]*:)/i
const IS_A_PAGE = /^(?:#\/|https?:)/i

/**
 * Carries some params of `search` onto another page's link: those of a definition, or those that
 * are named. A name covers its nested keys, and may end in `*`. What `href` says itself wins.
 *
 * @example
 * retainParams('/about', '?lang=de&utm_source=mail&page=2', ['lang', 'utm_*'])
 * // '/about?lang=de&utm_source=mail'
 */
export function retainParams<State>(
  href: string,
  search: QueryInput,
  keys: readonly string[] | QueryDefinition<State>,
): string {
  if (TAKES_NO_PARAMS.test(href) && !IS_A_PAGE.test(href)) return href
  if (href.startsWith('#')) return `#${retainParams(href.slice(1), search, keys)}`
  const present = parsePairs(splitUrl(href).search)
  // Bare query text can hold a `#`, which would start the fragment of the link.
  const offered = parsePairs(toSearch(search).replaceAll('#', '%23'))
  if (!present || !offered) return href
  const carried =
    '~plan' in keys ? byField(planOf(keys), present, offered) : byName(keys, present, offered)
  const joined = formatWithinLimits([...present, ...carried])
  return carried.length && joined ? withSearch(href, joined) : href
}

function byField(plan: Plan, present: Pair[], offered: Pair[]): Pair[] {
  const taken = readPairs(plan, present).groups
  return migrated(plan, offered, []).filter(({ key }) => {
    const route = plan.route(key)
    return route && !taken[route.field.index]
  })
}

function byName(names: readonly string[], present: Pair[], offered: Pair[]): Pair[] {
  const paramOf = ({ key }: Pair): string | undefined => {
    const name = names.find((each) => covers(each, key))
    return name?.endsWith('*') ? key : name
  }
  const taken = new Set(present.map(paramOf)).add(undefined)
  return offered.filter((pair) => !taken.has(paramOf(pair)))
}

function covers(name: string, key: string): boolean {
  if (name.endsWith('*')) return key.startsWith(name.slice(0, -1))
  return key === name || key.startsWith(`${name}.`) || key.startsWith(`${name}[`)
}
