import { copy } from './equality'
import { fail, refuse, within } from './faults'
import { forEachItem, INDEX, writeItems } from './list'
import type { Format, Shape } from './shape'

/** The shape of a tuple. Positions matter, so a bad item with no default spoils the whole. */
export function tupleShape(
  fixed: readonly Shape[],
  rest: Shape | undefined,
  format: Format,
): Shape {
  const shapes = rest ? [...fixed, rest] : fixed
  const shapeAt = (index: number): Shape | undefined => fixed[index] ?? rest
  const writers = [...fixed.map(skippingGaps), ...shapes.slice(fixed.length)]
  const expected = `expected ${fixed.length} items`
  return {
    type: 'tuple',
    required: true,
    child: (segment) => (INDEX.test(segment) ? (shapeAt(Number(segment)) ?? fixed[0]) : undefined),
    read(entries, faults) {
      const values = fixed.map((shape) => (shape.required ? undefined : copy(shape.fallback)))
      let hasExtra = false
      forEachItem(entries, shapes, format, faults, (group, position) => {
        const index = Math.min(position, values.length)
        const shape = shapeAt(index)
        hasExtra ||= !shape
        const value = within(index, faults, () => shape?.read(group, faults))
        if (value !== undefined) values[index] = value
      })
      if (hasExtra || fixed.some((shape, index) => shape.required && values[index] === undefined)) {
        if (entries.some((entry) => entry.text)) fail(faults, 'invalid-text', entries[0], expected)
        return
      }
      return withoutTrailingGaps(values)
    },
    write(value, key, faults) {
      if (!Array.isArray(value) || (!rest && value.length > fixed.length)) {
        return refuse(faults, key, value, expected)
      }
      // After a gap, only an index can say where an item belongs.
      const hasGap = withoutTrailingGaps([...value]).includes(undefined)
      const items = Array.from(
        { length: Math.max(fixed.length, value.length) },
        (_, at) => value[at],
      )
      return writeItems(
        items,
        writers,
        key,
        hasGap ? { ...format, arrayFormat: 'index' } : format,
        faults,
      )
    },
  }
}

/** A shape that writes nothing for an item that is left out, if it may be. */
function skippingGaps(shape: Shape): Shape {
  return {
    ...shape,
    write: (value, key, faults) =>
      value === undefined && !shape.required ? [] : shape.write(value, key, faults),
  }
}

function withoutTrailingGaps(values: unknown[]): unknown[] {
  while (values.length && values.at(-1) === undefined) values.pop()
  return values
}
