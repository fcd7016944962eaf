import { childKey, segmentName } from '../wire/path'
import { type Check, summary } from './check'
import { exempting } from './defaults'
import { branches, foldCase, isDirect, writeUnlessDefault } from './entries'
import { copy, isPlainObject, own } from './equality'
import { fail, refuse, within } from './faults'
import { applyRules } from './rules'
import type { Entries, Fault, Format, Member, Shape } from './shape'

type Values = Record<string, unknown>

/**
 * The shape of an object, with one key for each leaf. With a `base`, a leaf that is bad or missing
 * falls back alone. Without one (in a list, or when optional) the object must be complete.
 */
export function objectShape(members: readonly Member[], format: Format, check?: Check): Shape {
  const byName = new Map(members.map(({ name, shape }) => [foldCase(name, format), shape]))
  return {
    type: 'object',
    members,
    required: members.some(({ shape }) => shape.required),
    fallback: Object.fromEntries(
      members
        .map(({ name, shape }) => [name, shape.fallback])
        .filter(([, value]) => value !== undefined),
    ),
    child: (segment) => byName.get(foldCase(segmentName(segment), format)),
    read(entries, faults, base) {
      const groups = branches(entries, format)
      const values: Values = {}
      const missing: string[] = []
      let isPresent = hasMarker(entries, faults, members[0]?.name)
      for (const member of members) {
        const { name } = member
        const shape = shapeUnder(member, base)
        const group = groups.get(foldCase(name, format))
        const inherited = baseOf(member, base)
        const known = faults.length
        const read = group && within(name, faults, () => shape.read(group, faults, inherited))
        const value = read === undefined ? copy(inherited) : read
        isPresent ||= read !== undefined
        if (value !== undefined) values[name] = value
        else if (shape.required && !base) missing.push(known === faults.length ? name : '')
      }
      if (missing.length && entries.some((entry) => entry.text)) {
        for (const name of missing.filter(Boolean)) {
          fail(faults, 'invalid-value', entries[0], `expected ${name} as well`, [name])
        }
      }
      if (missing.length || !isPresent) return
      if (!check) return values
      return applyRules({ check, members }, values, (base ?? undefined) as Values, faults, (name) =>
        summary(groups.get(foldCase(name, format)) ?? entries),
      )
    },
    write(value, key, faults, base) {
      if (typeof value !== 'object' || !value || Array.isArray(value)) {
        return refuse(faults, key, value, 'expected an object')
      }
      const pairs = members.flatMap((member) => {
        const { name } = member
        const shape = shapeUnder(member, base)
        const leaf = own(value, name)
        const leafKey = childKey(key, name, format.nesting)
        return within(name, faults, () =>
          leaf === undefined && shape.required && !base
            ? refuse(faults, leafKey, leaf, 'expected a value')
            : writeUnlessDefault(shape, leaf, leafKey, faults, baseOf(member, base), format),
        )
      })
      return pairs.length ? pairs : [{ key, text: '' }]
    },
  }
}

/** The shape of a record, with one key for each of its entries. A bad entry is dropped alone. */
export function recordShape(keyShape: Shape, valueShape: Shape, format: Format): Shape {
  return {
    type: 'record',
    required: true,
    child: () => valueShape,
    read(entries, faults) {
      const values: Values = {}
      const isMarked = hasMarker(entries, faults)
      for (const [text, group] of branches(entries)) {
        within(text, faults, () => {
          const asEntry = { key: group[0].key, text }
          const name = keyShape.read([asEntry], faults) as string | undefined
          // A blank name that is refused reads as absent, which is no fault of its own.
          if (name === '__proto__' || (name === undefined && !text.trim()))
            return fail(faults, 'invalid-text', asEntry, 'expected another name')
          const value = name === undefined ? name : valueShape.read(group, faults)
          if (value !== undefined) values[name as string] = value
        })
      }
      return isMarked || Object.keys(values).length ? values : undefined
    },
    write(value, key, faults) {
      if (!isPlainObject(value)) return refuse(faults, key, value, 'expected an object')
      const pairs = Object.entries(value).flatMap(([name, item]) =>
        item === undefined
          ? []
          : within(name, faults, () =>
              valueShape.write(item, childKey(key, name, format.nesting), faults),
            ),
      )
      return pairs.length ? pairs : [{ key, text: '' }]
    },
  }
}

/** What a member is when the link leaves it out. */
export function baseOf({ name, shape }: Member, base: unknown): unknown {
  if (base && !shape.optional) return own(base, name)
  return shape.required ? undefined : shape.fallback
}

/** A link spells out an optional member even where it is the default's, which may be `Infinity`. */
function shapeUnder({ name, shape }: Member, base: unknown): Shape {
  return shape.optional ? exempting(shape, own(base, name)) : shape
}

/** `price=` says that the object is there, though none of its leaves needs writing. */
function hasMarker(entries: Entries, faults: Fault[], example = 'name'): boolean {
  const marker = entries.find(isDirect)
  if (marker?.text)
    fail(faults, 'invalid-text', marker, `expected keys such as ${marker.key}.${example}`)
  return marker?.text === ''
}
