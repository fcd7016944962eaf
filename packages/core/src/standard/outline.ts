import type { Check, Verdict } from '../codec/check'
import type { Conversion } from '../codec/converted'

/**
 * A schema with its library taken out. Each library has a reader that gives one of these, and
 * `compile.ts` turns it into a shape. A check covers its own level alone: the parts below have been
 * validated one by one, and running them again would transform them twice.
 */
export type Outline =
  | ScalarOutline
  | ObjectOutline
  | { readonly kind: 'enum'; readonly options: readonly unknown[] }
  | { readonly kind: 'array' | 'set'; readonly item: Outline }
  | { readonly kind: 'tuple'; readonly items: readonly Outline[]; readonly rest?: Outline }
  | { readonly kind: 'record'; readonly key: Outline; readonly value: Outline }
  | { readonly kind: 'union'; readonly options: readonly Outline[]; readonly tag?: string }
  | { readonly kind: 'optional' | 'required' | 'nullable'; readonly inner: Outline }
  | DefaultOutline
  | { readonly kind: 'catch'; readonly inner: Outline; readonly value: unknown }
  | { readonly kind: 'refined'; readonly inner: Outline; readonly check: Check }
  | ({ readonly kind: 'converted'; readonly inner: Outline } & Conversion)
  | { readonly kind: 'async' }
  | { readonly kind: 'unsupported'; readonly type: string }

/** A value that fits in one pair. */
export interface ScalarOutline {
  readonly kind: 'scalar'
  readonly type: string
  /** What its library calls its constraints, such as `email`. */
  readonly formats?: readonly string[]
  readonly check?: Check
}

/** An object with fixed members. */
export interface ObjectOutline {
  readonly kind: 'object'
  readonly members: readonly (readonly [name: string, outline: Outline])[]
  readonly rules?: readonly Check[]
}

/** These libraries take a default as input, so the state holds what the schema makes of it. */
export interface DefaultOutline {
  readonly kind: 'default'
  readonly inner: Outline
  readonly input: unknown
  readonly verdict: Verdict
}

/** An object whose members are read by `outlineOf`. */
export function objectOf<Part>(
  parts: Readonly<Record<string, Part>>,
  outlineOf: (part: Part, name: string) => Outline,
): ObjectOutline {
  const members = Object.entries(parts).map(
    ([name, part]) => [name, outlineOf(part, name)] as const,
  )
  return { kind: 'object', members }
}

/** `inner` with a default, given as a value or as a function that makes one. */
export function defaulted(inner: Outline, given: unknown, check: Check): Outline {
  const input: unknown = typeof given === 'function' ? given() : given
  if (input === undefined) return { kind: 'optional', inner }
  return { kind: 'default', inner, input, verdict: check(input) }
}

/** `inner` with a refinement. On an object it is a rule, which resets the member that it names. */
export function refined(inner: Outline, check: Check): Outline {
  return inner.kind === 'object'
    ? { ...inner, rules: [...(inner.rules ?? []), check] }
    : { kind: 'refined', inner, check }
}

/**
 * A union in its plainest form. Some libraries spell a boolean, an enum, a nullable and a
 * discriminated union all as unions, and a link must not depend on that.
 */
export function unionOf(parts: readonly Outline[]): Outline {
  const flat = parts.flatMap((part) => (part.kind === 'union' ? part.options : part))
  const literals = new Set(flat.flatMap((part) => (part.kind === 'enum' ? part.options : [])))
  const options: Outline[] = flat.filter((part) => part.kind !== 'enum')
  const isOptional = literals.delete(undefined)
  const isNullable = literals.size + options.length > 1 && literals.delete(null)
  if (literals.has(true) && literals.has(false)) {
    literals.delete(true)
    literals.delete(false)
    options.unshift({ kind: 'scalar', type: 'boolean' })
  }
  if (literals.size) options.unshift({ kind: 'enum', options: [...literals] })

  const [first = { kind: 'unsupported', type: 'never' }] = options
  let union: Outline = options.length > 1 ? { kind: 'union', options, tag: tagOf(options) } : first
  if (isNullable) union = { kind: 'nullable', inner: union }
  return isOptional ? { kind: 'optional', inner: union } : union
}

/** The member whose literal tells every option from the others. */
function tagOf(options: readonly Outline[]): string | undefined {
  const variants = options.map((option) => new Map(option.kind === 'object' ? option.members : []))
  return [...(variants[0]?.keys() ?? [])].find((name) => {
    const perVariant = variants.map((members) => literalsOf(members.get(name)))
    const all = perVariant.flat()
    return perVariant.every((literals) => literals.length) && new Set(all).size === all.length
  })
}

function literalsOf(outline: Outline | undefined): readonly unknown[] {
  if (outline?.kind === 'enum') return outline.options
  return outline && 'inner' in outline ? literalsOf(outline.inner) : []
}
