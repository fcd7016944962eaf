import type { Check } from '../codec/check'
import type { Outline } from '../schema/outline'

/**
 * A union in its plainest form. Some libraries spell a boolean, an enum, a nullable and a
 * discriminated union all as unions, and a link must not depend on that. `whole` runs the union.
 */
export function unionOf(parts: readonly Outline[], whole?: Check): Outline {
  const flat = parts.flatMap(optionsOf)
  const literals = new Set(flat.flatMap((part) => (part.kind === 'enum' ? part.options : [])))
  const options = groupVariants(flat.filter((part) => part.kind !== 'enum'))
  const isOptional = literals.delete(undefined)
  const isNullable = literals.size + options.length > 1 && literals.delete(null)
  if (literals.has(true) && literals.has(false)) {
    literals.delete(true)
    literals.delete(false)
    options.unshift({ kind: 'scalar', type: 'boolean' })
  }
  if (literals.size) options.unshift({ kind: 'enum', options: [...literals] })

  const [first = { kind: 'unsupported', type: 'never' }] = options
  let union: Outline = options.length > 1 ? { kind: 'union', options } : first
  if (isNullable) union = { kind: 'nullable', inner: union }
  if (isOptional) union = { kind: 'optional', inner: union }
  const hasDefault = whole && parts.some((part) => part.absent)
  return hasDefault ? { ...union, absent: () => whole(undefined) } : union
}

function optionsOf(part: Outline): Outline[] {
  return part.kind === 'union' ? part.options.flatMap(optionsOf) : [part]
}

/** Gathers the objects among some options into one discriminated union, if they can be. */
function groupVariants(options: Outline[]): Outline[] {
  const variants = discriminated(options.filter(membersOf))
  return variants ? [...options.filter((option) => !membersOf(option)), variants] : options
}

/** Tells objects apart by a member's literals. Those that share theirs are told apart by another. */
function discriminated(variants: readonly Outline[]): Outline | undefined {
  const members = variants.map((variant) => membersOf(variant) ?? {})
  for (const tag of Object.keys(members[0] ?? {})) {
    const literals = members.map((own) => literalsOf(own[tag]))
    if (literals.some((own) => !own.length)) continue
    const groups = new Map<string, Outline[]>()
    variants.forEach((variant, index) => {
      const id = JSON.stringify(literals[index])
      groups.set(id, [...(groups.get(id) ?? []), variant])
    })
    const claimed = [...groups.keys()].flatMap((id): string[] => JSON.parse(id))
    if (groups.size < 2 || new Set(claimed).size < claimed.length) continue
    const options = [...groups.values()].map((group) =>
      group[1] ? discriminated(group) : group[0],
    )
    if (options.every((option) => option !== undefined)) return { kind: 'union', options, tag }
  }
}

function membersOf(outline: Outline): Readonly<Record<string, Outline>> | undefined {
  if (outline.kind === 'object') return outline.members()
  return 'inner' in outline ? membersOf(outline.inner) : undefined
}

/** The texts that a member's literals have in a link. */
function literalsOf(outline: Outline | undefined): readonly string[] {
  if (outline?.kind === 'enum') return [...new Set(outline.options.map(String))]
  return outline && 'inner' in outline ? literalsOf(outline.inner) : []
}
