import { isDirect } from '../codec/entries'
import { refuseExtras } from '../codec/extras'
import { recordShape } from '../codec/object'
import type { Entries, Shape } from '../codec/shape'
import { attempt } from '../codec/single'
import type { ObjectOutline, Outline } from '../schema/outline'
import { outlineShape } from '../schema/outline-field'

const TEXT: Outline = { kind: 'scalar', type: 'string' }

/** An object that also holds other keys. If their type has no URL form, writing one is refused. */
export function withRest(
  object: ObjectOutline,
  value: Outline,
  key: Outline = TEXT,
): ObjectOutline {
  return {
    ...object,
    keepsExtras: true,
    extras(known, format, name) {
      const shapeOf = (part: Outline): Shape => outlineShape(part, format, name)
      const rest = attempt(() => recordShape(shapeOf(key), shapeOf(value), format), undefined)
      return rest ? restShape(known, rest) : refuseExtras(known)
    },
  }
}

function restShape(known: Shape, rest: Shape): Shape {
  const names = new Set(known.members?.map(({ name }) => name))
  return {
    ...known,
    child: (segment) => known.child?.(segment) ?? rest.child?.(segment),
    read(entries, faults, base) {
      const [first, ...more] = entries.filter(
        (entry) => !isDirect(entry) && !known.child?.(entry.path?.[0] ?? ''),
      )
      const extras = first && rest.read([first, ...more], faults)
      if (!extras) return known.read(entries, faults, base)
      // The other keys say that the object is there, as a marker would.
      const marked: Entries = [...entries, { key: first.key, text: '' }]
      const members = known.read(marked, faults, base)
      return members && { ...members, ...extras }
    },
    write(value, key, faults, base) {
      const pairs = known.write(value, key, faults, base)
      const extras = Object.entries(pairs[0] ? (value as object) : {}).filter(
        ([name]) => !names.has(name),
      )
      const leaves = [...pairs, ...rest.write(Object.fromEntries(extras), key, faults)].filter(
        (pair) => pair.key !== key,
      )
      return leaves.length ? leaves : pairs
    },
  }
}
