import { isDirect } from './entries'
import { refuse, within } from './faults'
import type { Entries, Shape } from './shape'

/**
 * An object whose other keys are not to be stripped. They are entries of the record `rest`. Without
 * one, a write that has any is refused.
 */
export function withExtras(known: Shape, rest?: Shape): Shape {
  return {
    ...known,
    child: (segment) => known.child?.(segment) ?? rest?.child?.(segment),
    read(entries, faults, base) {
      const others = entries.filter(
        (entry) => !isDirect(entry) && !known.child?.(entry.path?.[0] ?? ''),
      )
      const extras = others[0] && rest?.read(others as unknown as Entries, faults)
      if (!extras) return known.read(entries, faults, base)
      // The other keys say that the object is there, as a marker would.
      const members = known.read([...entries, { key: '', text: '' }], faults, base)
      return members && { ...members, ...extras }
    },
    write(value, key, faults, base) {
      const pairs = known.write(value, key, faults, base)
      const extras = Object.entries(pairs[0] ? (value as object) : {}).filter(
        ([name, part]) => part !== undefined && !known.members?.some((each) => each.name === name),
      )
      const [name] = extras[0] ?? []
      if (name === undefined) return pairs
      if (rest) {
        const leaves = pairs.filter((pair) => pair.key !== key)
        return [...leaves, ...rest.write(Object.fromEntries(extras), key, faults)]
      }
      const advice =
        process.env.NODE_ENV === 'production' ? '' : '; for keys that vary, use a record or json()'
      return within(name, faults, () =>
        refuse(faults, key, value, `expected no "${name}"${advice}`),
      )
    },
  }
}
