// In `filter[stars][0]=on` the digit may be a name or a position. An array serves both readers,
// as long as it is written back with its numbers.
const NUMBERED = /* @__PURE__ */ Symbol.for('querent.numbered')

/** Marks a list whose link spelled out its numbers. Nothing that walks or copies it sees the mark. */
export function keepNumbers<Item>(list: Item[]): Item[] {
  return Object.defineProperty(list, NUMBERED, { value: true })
}

/** A marked list as an object with numbered names. Any other value stays as it is. */
export function withNumbers(value: unknown): unknown {
  return Array.isArray(value) && NUMBERED in value ? { ...value } : value
}
