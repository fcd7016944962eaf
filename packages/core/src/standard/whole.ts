// A schema that we know only by the standard can only be run whole, as a rule on what was read.
import type { Check } from '../codec/check'
import { equal, own } from '../codec/equality'
import { asText } from '../codec/faults'
import { mapValues, type Outline } from '../schema/outline'
import { outlineShape } from '../schema/outline-field'
import { asObject } from '../schema/outline-object'
import { checked, defaulted } from './outlines'

const accept: Check = (data) => ({ data })

/** An outline as one field, which `check` validates whole. */
export function asField(outline: Outline, check: Check): Outline {
  return checked(outline, partialCheck(check, outline))
}

/** An outline as a whole definition, of which `check` is the rule. */
export function asRoot(outline: Outline, check: Check): Outline {
  const object = asObject(outline, 'the object')
  if (!object) return outline
  const members = object.members()
  // Rules pause while a required field is missing. This one validates the other fields too.
  const neverMissing = (member: Outline): Outline => ({
    kind: 'field',
    build: (format, name) => ({ ...outlineShape(member, format, name), required: false }),
  })
  const checkOwn = partialCheck(check, object)
  return {
    kind: 'object',
    members: () => mapValues(members, neverMissing),
    check(values) {
      // After `extend` the state has fields that a strict object would refuse.
      const verdict = checkOwn(mapValues(members, (_member, name) => own(values, name)))
      return verdict.error ? verdict : { data: values }
    },
  }
}

/** JSON Schema has no place for a default that a function makes, so we ask the schema. */
export function withMadeDefaults(outline: Outline, check: Check): Outline {
  if (outline.kind !== 'object') return outline
  const members = mapValues(outline.members(), (member, name) => {
    if (!('inner' in member) || (member.kind !== 'optional' && !member.given)) return member
    const outputFor = (input: object): unknown => own(check(input).data, name)
    // The schema gives its output, and the state holds the input that leads to it.
    const made = (): unknown => {
      const output = outputFor({})
      if (output === undefined) return
      const inputs = [member.given?.(), output, asText(output)].filter((each) => each !== undefined)
      return inputs.find((input) => equal(outputFor({ [name]: input }), output))
    }
    return made() === undefined ? member : defaulted(member.inner, made, accept)
  })
  return { ...outline, members: () => members }
}

/** Checks a value that may lack required parts, as a link is free to, and leaves it as it is. */
function partialCheck(check: Check, outline: Outline): Check {
  return (value) => {
    const input = withoutNothing(value, outline)
    const { error, code = 'invalid-value' } = check(input)
    const issues = error?.issues.filter(({ path = [] }) => !isMissing(input, outline, path))
    return issues?.length ? { code, error: { issues } } : { data: value }
  }
}

/** Leaves out what is absent, and each empty default, which need not pass the checks. */
function withoutNothing(value: unknown, outline: Outline | undefined): unknown {
  if (!outline || value === undefined || value === null) return value
  if (outline.given && !asText(value) && equal(value, outline.given())) return
  if ('inner' in outline) return withoutNothing(value, outline.inner)
  if (outline.kind !== 'object') return value
  const members = outline.members()
  const parts = mapValues(value as Record<string, unknown>, (part, name) =>
    withoutNothing(part, own(members, name) as Outline | undefined),
  )
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => part !== undefined))
}

/** Whether `path` leads to a required member that `value` lacks. */
function isMissing(value: unknown, outline: Outline, path: readonly PropertyKey[]): boolean {
  if (value === undefined) return outline.kind !== 'optional'
  if ('inner' in outline) return isMissing(value, outline.inner, path)
  const name = String(path[0])
  const member = outline.kind === 'object' && (own(outline.members(), name) as Outline | undefined)
  return member ? isMissing(own(value, name), member, path.slice(1)) : false
}
