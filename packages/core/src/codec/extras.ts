import { refuse, within } from './faults'
import type { Shape } from './shape'

/** For an object whose other keys are not to be stripped: a write that has one is refused. */
export function refuseExtras(known: Shape): Shape {
  return {
    ...known,
    write(value, key, faults, base) {
      const pairs = known.write(value, key, faults, base)
      for (const [name, part] of Object.entries(pairs[0] ? (value as object) : {})) {
        if (part === undefined || known.members?.some((member) => member.name === name)) continue
        const advice =
          process.env.NODE_ENV === 'production'
            ? ''
            : '; for keys that vary, use a record or json()'
        within(name, faults, () => refuse(faults, key, value, `expected no "${name}"${advice}`))
      }
      return pairs
    },
  }
}
