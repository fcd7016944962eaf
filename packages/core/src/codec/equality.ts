/** Whether a value is an object literal, from this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false
  const prototype = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

/** An own property. A field called `constructor` must not find the one on `Object.prototype`. */
export function own(object: unknown, name: string): unknown {
  return object && Object.hasOwn(object, name)
    ? (object as Record<string, unknown>)[name]
    : undefined
}

/** Deep equality of data. Instances of other classes differ, unless they are `alike`. */
export function equal(a: unknown, b: unknown, alike?: (a: object, b: object) => boolean): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => equal(item, b[index], alike))
  }
  if (a instanceof Date && b instanceof Date) return +a === +b
  if (isCollection(a) && isCollection(b)) return equal([...a], [...b], alike)
  if (!isPlainObject(a) || !isPlainObject(b)) return alike?.(a, b) ?? false
  return Object.keys({ ...a, ...b }).every((name) => equal(own(a, name), own(b, name), alike))
}

/** Like {@link equal}, but instances of a class are the same if their text and their properties are. */
export function isSameData(a: unknown, b: unknown): boolean {
  const sameClass = (x: object, y: object): boolean => x.constructor === y.constructor
  return equal(
    a,
    b,
    (x, y) => sameClass(x, y) && `${x}` === `${y}` && equal({ ...x }, { ...y }, sameClass),
  )
}

function isCollection(value: object): value is Iterable<unknown> {
  return value instanceof Set || value instanceof Map
}

/** A copy of `next` in which every part that equals its counterpart in `previous` is that part. */
export function share<Value>(previous: unknown, next: Value): Value
export function share(previous: unknown, next: unknown): unknown {
  if (typeof next !== 'object') return next
  if (equal(previous, next)) return previous
  if (Array.isArray(next)) return next.map((item, index) => share(own(previous, `${index}`), item))
  if (next?.constructor === Set) return new Set(copy([...(next as Set<unknown>)]))
  if (next?.constructor === Map) return new Map(copy([...(next as Map<unknown, unknown>)]))
  if (next?.constructor === Date) return new Date(next as Date)
  if (!isPlainObject(next)) return next
  return Object.fromEntries(
    Object.entries(next).map(([name, value]) => [name, share(own(previous, name), value)]),
  )
}

/** A deep copy, so that a caller who changes a parsed default changes no one else's. */
export function copy<Value>(value: Value): Value {
  return share(undefined, value)
}
