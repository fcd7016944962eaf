// Finds the object in a schema: under its wrappers, or as the two sides of an intersection.
import type { Check, Verdict } from '../codec/check'
import { own } from '../codec/equality'
import { asyncSchema } from './errors'
import { mapValues, type ObjectOutline, type Outline } from './outline'

/** The one object that a schema comes to, or `undefined` if it is anything else. */
export function asObject(outline: Outline, name: string): ObjectOutline | undefined {
  if (outline.kind === 'async') throw asyncSchema(name)
  if (outline.kind === 'object') return outline
  if (outline.kind === 'intersection') {
    const [left, right] = outline.sides.map((side) => asObject(side, name))
    if (!left || !right || left.caught || right.caught) return
    const members = { ...left.members(), ...right.members() }
    // A member of both sides would have two text forms.
    if (Object.keys(left.members()).some((name) => own(right.members(), name))) return
    const check = allRules(rulesOf(left), rulesOf(right), outline.check)
    return { ...left, ...right, members: () => members, check }
  }
  const isWrapper = 'inner' in outline && !/^(?:converted|preprocess)/.test(outline.kind)
  const inner = isWrapper ? asObject(outline.inner, name) : undefined
  if (!inner) return
  const { absent, given } = outline
  // A default on the whole is that of each member. A caught value yields to a member's own default.
  const withItsPart = (member: Outline, key: string): Outline => {
    const part = (): Verdict => ({ data: own(absent ? absent().data : given?.(), key) })
    if (part().data === undefined || (!absent && member.absent)) return member
    return { kind: 'wrapper', inner: member, absent: part, given: () => own(given?.(), key) }
  }
  return {
    ...inner,
    members: () => mapValues(inner.members(), withItsPart),
    check: allRules(inner.check, outline.check),
    caught: outline.kind === 'catch' ? outline.whole : inner.caught,
  }
}

/** An object's rules, for a state that may have other fields too. They change only its own. */
export function rulesOf({ check, members }: ObjectOutline): Check | undefined {
  if (!check) return
  return (values) => {
    const verdict = check(values)
    if (verdict.error || verdict.data === values) return verdict
    const changed = mapValues(members(), (_member, name) => own(verdict.data, name))
    return { data: { ...(values as object), ...changed } }
  }
}

/** Rules in turn. All that are broken are reported, so that each resets its own member. */
export function allRules(...rules: (Check | undefined)[]): Check | undefined {
  return rules.reduce((first, second) => {
    if (!first || !second) return first ?? second
    return (values) => {
      const before = first(values)
      if (!before.error) return second(before.data)
      const issues = [...before.error.issues, ...(second(values).error?.issues ?? [])]
      return { code: before.code, error: { issues } }
    }
  })
}
