import { own } from '../codec/equality'
import { baseOf } from '../codec/object'
import type { Member, Shape } from '../codec/shape'
import type { Outline } from '../schema/outline'
import type { Field, Plan } from '../schema/plan'
import { outlineOf } from '../schema/shape-of'
import { encodeText } from '../wire/escape'
import { MAX_DEPTH } from '../wire/limits'
import { childKey } from '../wire/path'
import { type Form, formOf, type Step, type TextForm } from './forms'

/** Past this many, a look-up in the plan finds a key sooner than comparing it with each. */
const MAX_FIELDS = 100

/** A field, or a member of one, with all that is known of it before any link is seen. */
export interface Part {
  /** An `opaque` part is a whole field that is left to its shape. */
  readonly kind: Form['kind'] | 'opaque'
  readonly name: string
  readonly field: Field
  /** What each of its own pairs starts with: the escaped key, and `=`. */
  readonly lead: string
  /** Where a reader keeps what it finds for it. */
  readonly slot: number
  /** Its value when the link leaves it out. */
  readonly base: unknown
  /** Its object is incomplete without it. */
  readonly isRequired: boolean
  /** Its default is written as pairs of its members, so a value that has pairs may yet be that. */
  readonly hasSpelledDefault: boolean
  /** The form of its text, or of its items'. */
  readonly text: TextForm | undefined
  readonly check: Step | undefined
  readonly members: readonly Part[]
}

/** A plan, laid out for one pass over a link. */
export interface Layout {
  readonly plan: Plan
  /** One for each field, at its index. */
  readonly parts: readonly Part[]
  /** The parts that have pairs of their own, by the code of their lead's first character. */
  readonly byInitial: readonly (readonly Part[] | undefined)[]
  readonly slots: number
}

/** The layout of a plan, unless every link needs the general code. */
export function layOut(plan: Plan): Layout | undefined {
  const { order, options, faults } = plan
  if (options.migrate || faults.length || order.length > MAX_FIELDS) return
  // A catch on the whole needs each field's pairs, which one pass does not keep.
  if (plan.blueprints.some(({ caught }) => caught)) return
  if (!order.every((field) => isUsualKey(field.key))) return
  let slots = 0

  function partOf(
    field: Field,
    { name, shape }: Member,
    key: string,
    base: unknown,
    form?: Form,
  ): Part {
    const outlines = form?.kind === 'object' ? form.members : undefined
    const members = (outlines ? (shape.members ?? []) : []).map((member) => {
      const memberKey = childKey(key, member.name, options.nesting)
      const memberForm = formOf(own(outlines, member.name) as Outline)
      return partOf(field, member, memberKey, baseOf(member, base), memberForm)
    })
    return {
      kind: (isUsualKey(key) && form?.kind) || 'opaque',
      name,
      field,
      lead: `${encodeText(key)}=`,
      slot: slots++,
      base,
      isRequired: shape.required,
      hasSpelledDefault:
        Boolean(outlines) && shape.write(base, key, [], base).some((pair) => pair.key !== key),
      text: form && textFormOf(form, shape),
      check: form?.kind === 'text' ? undefined : form?.check,
      members,
    }
  }

  const parts = order.map((field) => {
    const { name, key, shape } = field
    const form = formOf(outlineOfSource(own(plan.members, name)))
    const part = partOf(field, field, key, shape.fallback, form)
    return isSpelledPlainly(part) ? part : partOf(field, field, key, shape.fallback)
  })

  const byInitial: Part[][] = []
  for (const part of parts.flatMap(leavesOf)) {
    const initial = part.lead.charCodeAt(0)
    byInitial[initial] = [...(byInitial[initial] ?? []), part]
  }
  return { plan, parts, byInitial, slots }
}

/** A longer key may be past the limit on depth, and one with `/` may make a link look like a URL. */
function isUsualKey(key: string): boolean {
  return key.length <= MAX_DEPTH && /^[^/]+$/.test(key)
}

function outlineOfSource(source: unknown): Outline {
  if (Array.isArray(source) && source.every((item) => typeof item === 'string')) {
    return { kind: 'array', item: outlineOf('') }
  }
  return (own(source, '~outline') as Outline | undefined) ?? outlineOf(source)
}

function textFormOf(form: Form, shape: Shape): TextForm | undefined {
  if (form.kind !== 'list') return form.kind === 'text' ? form : undefined
  const { decode, encode } = form.item
  const commaFree = shape.child?.('0')?.commaFree
  // In a list, a leading `~` is a mark, and a comma may be a separator.
  const isPlain = (text: string): boolean => text[0] !== '~' && !(commaFree && text.includes(','))
  return { kind: 'text', decode: (text) => (isPlain(text) ? decode(text) : undefined), encode }
}

function isSpelledPlainly({ kind, field, members }: Part): boolean {
  const { keepDefault, arrayFormat = 'repeat' } = field.options
  if (kind === 'opaque' || keepDefault) return false
  return kind === 'list' ? arrayFormat === 'repeat' : members.every(isSpelledPlainly)
}

function leavesOf(part: Part): readonly Part[] {
  return part.kind === 'object' ? part.members.flatMap(leavesOf) : [part]
}
