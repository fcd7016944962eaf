// The two texts of a `json` field. Plain JSON loses the types that it lacks, and the schema has to
// ask for them back. Typed JSON, after an `@`, names each: `@{"at":{"$Date":"2026-03-01T00:00Z"}}`.
import { isPlainObject, own } from '../codec/equality'
import { MAX_DEPTH, MAX_PAIRS } from '../wire/limits'

/** No JSON starts with this. */
const TYPED = '@'

/** How each type is rebuilt from what {@link withTypes} made of it. */
const BUILDERS = {
  $Date: (text: string) => new Date(text),
  $Map: (entries: [unknown, unknown][]) => new Map(entries),
  $Set: (items: unknown[]) => new Set(items),
  $bigint: (text: string) => BigInt(text),
  $number: (text: string) => Number(text),
  $undefined: () => undefined,
}

/** Plain JSON, with dates and bigints as text and sets as arrays. */
export function plainJson(value: unknown): string {
  return JSON.stringify(value, (_name, part) => {
    if (typeof part === 'bigint') return String(part)
    return part instanceof Set ? [...part] : part
  })
}

/** JSON that keeps every type that it can. Throws for a value of any other. */
export function typedJson(value: unknown): string {
  return TYPED + JSON.stringify(withTypes(value))
}

/** Reads either text. Gives `undefined` past the limits, and throws for what is no JSON. */
export function parseJson(text: string): unknown {
  const isTyped = text.startsWith(TYPED)
  let count = 0
  const data: unknown = JSON.parse(isTyped ? text.slice(1) : text, (name, part) => {
    count++
    return name === '__proto__' ? undefined : part
  })
  // The values inside JSON count as pairs would: a validator spends as much on each.
  if (count > MAX_PAIRS || isDeeperThan(MAX_DEPTH, data)) return
  return isTyped ? withoutTypes(data) : data
}

function withTypes(value: unknown): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (value === undefined) return { $undefined: 0 }
  if (typeof value === 'bigint') return { $bigint: `${value}` }
  if (Object.is(value, -0)) return { $number: '-0' }
  if (typeof value === 'number') return Number.isFinite(value) ? value : { $number: `${value}` }
  if (value instanceof Date) return { $Date: value.toISOString() }
  if (value instanceof Map) return { $Map: withTypes([...value]) }
  if (value instanceof Set) return { $Set: withTypes([...value]) }
  if (Array.isArray(value)) return Array.from(value, withTypes)
  if (!isPlainObject(value)) throw new TypeError('JSON has no form for this value')
  // A name of the user's that starts with `$` gets one more.
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name.replace(/^\$/, '$$$$'), withTypes(part)]),
  )
}

function withoutTypes(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(withoutTypes)
  if (!isPlainObject(data)) return data
  const entries = Object.entries(data).map(([name, part]) => [name, withoutTypes(part)] as const)
  const [name = '', part] = entries[0] ?? []
  const build = own(BUILDERS, name) as ((part: unknown) => unknown) | undefined
  if (build) return build(part)
  return Object.fromEntries(entries.map(([name, part]) => [name.replace(/^\$\$/, '$'), part]))
}

function isDeeperThan(depth: number, data: unknown): boolean {
  if (typeof data !== 'object' || !data) return false
  return depth === 0 || Object.values(data).some((part) => isDeeperThan(depth - 1, part))
}
