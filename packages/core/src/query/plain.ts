import { QueryError } from '../wire/error'
import { overLimit } from './format'

/** Whether a value holds others, as a list or an object does. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** Whether a value has no place in a query, as it has none in JSON. */
export function isLeftOut(value: unknown): boolean {
  return value === undefined || typeof value === 'function' || typeof value === 'symbol'
}

/** Reduces dates, sets, maps and whatever has `toJSON` to text, arrays and objects. */
export function toPlain(key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  if (value instanceof Date && Number.isNaN(value.getTime())) {
    throw new QueryError('invalid-value', `"${key}" holds an invalid date`)
  }
  if ('toJSON' in value && typeof value.toJSON === 'function') return value.toJSON()
  if (value instanceof Set) return [...value]
  if (value instanceof Map) return Object.fromEntries(value)
  return value instanceof RegExp || value instanceof URLSearchParams ? String(value) : value
}

/** The own keys and values of an object, a `Map`, a `Query` or a `URLSearchParams`, as an object. */
export function toRecord(values: object): Readonly<Record<string, unknown>> {
  if (typeof values !== 'object' || Array.isArray(values)) {
    throw new QueryError('invalid-value', 'Expected an object of keys and values')
  }
  if (!(Symbol.iterator in values)) return values as Record<string, unknown>
  const record: Record<string, unknown> = Object.create(null)
  for (const [key, value] of values as Iterable<[string, unknown]>) {
    const earlier = record[key]
    if (Array.isArray(earlier)) earlier.push(value)
    else record[key] = earlier === undefined ? value : [earlier, value]
  }
  return record
}

/** Notes that the walk goes into `value`, unless it is inside that already or too deep. */
export function enter(ancestors: unknown[], key: string, value: unknown, maxDepth: number): void {
  if (ancestors.includes(value)) {
    throw new QueryError('invalid-value', `"${key}" is a cycle: it holds an object that holds it`)
  }
  if (ancestors.length > maxDepth) throw overLimit(maxDepth, 'levels')
  ancestors.push(value)
}

/** `value` as JSON, with big integers as text. */
export function toJson(key: string, value: object, maxDepth: number): string {
  const originals: unknown[] = []
  const holders: unknown[] = []
  return JSON.stringify(value, function (this: Record<string, unknown>, name, child: unknown) {
    if (typeof child === 'bigint') return String(child)
    const plain = toPlain(key, this[name] instanceof Date ? this[name] : child)
    if (typeof plain !== 'object' || plain === null) return plain
    holders.length = originals.length = holders.indexOf(this) + 1
    enter(originals, key, child, maxDepth)
    holders.push(plain)
    return plain
  })
}
