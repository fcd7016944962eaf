import { refuse } from './faults'
import type { Shape } from './shape'

/** The shape of a set, which is spelled as `list` is. */
export function setShape(list: Shape): Shape {
  return {
    ...list,
    type: 'set',
    read(entries, faults) {
      const items = list.read(entries, faults) as unknown[] | undefined
      return items && new Set(items)
    },
    write: (value, key, faults) =>
      value instanceof Set
        ? list.write([...value], key, faults)
        : refuse(faults, key, value, 'expected a value of type set'),
  }
}
