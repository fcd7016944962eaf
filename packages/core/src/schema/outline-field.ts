// The one way from any validator's schema to a field.
import { caughtShape, inputShape } from '../codec/caught'
import { checkedShape } from '../codec/check'
import { convertedShape } from '../codec/converted'
import type { ShapeFactory } from '../codec/custom'
import { withDefault } from '../codec/defaults'
import { equal } from '../codec/equality'
import { withExtras } from '../codec/extras'
import { listShape } from '../codec/list'
import { nullableShape } from '../codec/nullable'
import { objectShape, recordShape } from '../codec/object'
import { enumScalar, scalarsByType } from '../codec/scalars'
import { setShape } from '../codec/set'
import type { Format, Shape } from '../codec/shape'
import { blankIsAbsent, singleShape } from '../codec/single'
import { formattedText } from '../codec/text'
import { tupleShape } from '../codec/tuple'
import { unionShape } from '../codec/union'
import { mixedShape, variantsShape } from '../codec/variants'
import { asyncSchema, unsupportedType } from './errors'
import { mapValues, type ObjectOutline, type Outline, type ScalarOutline } from './outline'
import { asObject, rulesOf } from './outline-object'
import type { Blueprint } from './plan'

/** No schema that a link can hold has so many levels, so one that does leads back to itself. */
const MAX_LEVELS = 200

/** A format, and what the levels above ask of this one. */
export interface Setting extends Format {
  /** Read what the validator would be given: no check, default or conversion applies. */
  readonly asInput?: boolean
  /** The members that tell apart the variants of the unions just above. */
  readonly tags?: readonly unknown[]
  /** How many levels lie above. */
  readonly depth?: number
}

/** The field of an outline. */
export function outlineField(outline: Outline): {
  readonly '~querent': ShapeFactory
  readonly '~outline': Outline
} {
  return { '~querent': (format, name) => outlineShape(outline, format, name), '~outline': outline }
}

/** The fields and rules of a whole schema. Throws unless it comes to one object. */
export function outlineBlueprint(outline: Outline): Blueprint {
  const object = asObject(outline, 'the object')
  if (!object) throw unsupportedType('The schema', 'not an object')
  return {
    members: mapValues(object.members(), outlineField),
    check: rulesOf(object),
    caught: object.caught,
  }
}

/** Compiles an outline. Throws, naming the field, for what has no URL form. */
export function outlineShape(outline: Outline, setting: Setting, name: string): Shape {
  const { absent, given } = outline
  const { depth = 0 } = setting
  if (depth > MAX_LEVELS) throw unsupportedType(name.split('.')[0] as string, 'recursive')
  const shape = kindShape(outline, { ...setting, depth: depth + 1 }, name)
  if (setting.asInput)
    return absent || given ? { ...shape, required: false, fallback: undefined } : shape
  const value = given?.()
  if (given) setting.context.probes.push(() => !equal(given(), value))
  if (!absent) {
    // A caught value is the default too, unless the schema takes a missing value as it is.
    return given && (shape.required || shape.members)
      ? withDefault(shape, value, name, setting)
      : shape
  }
  const { data, error } = absent()
  if (!error) return withDefault(shape, data, name, setting)
  return given ? withDefault(shape, value, name, setting, true) : shape
}

function kindShape(outline: Outline, setting: Setting, name: string): Shape {
  const { asInput } = setting
  const check = asInput ? undefined : outline.check
  const checked = (shape: Shape): Shape => checkedShape(shape, check)
  const shapeOf = (part: Outline): Shape => outlineShape(part, setting, name)
  const inputOf = (part: Outline): Shape =>
    inputShape(outlineShape(part, { ...setting, asInput: true }, name))

  switch (outline.kind) {
    case 'scalar':
      return scalarShape({ ...outline, check }, name)
    case 'enum': {
      const shape = blankIsAbsent(checked(singleShape(enumScalar(outline.options))))
      return { ...shape, required: !outline.options.includes(undefined) }
    }
    case 'array':
      return checked(listShape(shapeOf(outline.item), setting))
    case 'set':
      return checked(setShape(listShape(shapeOf(outline.item), setting)))
    case 'tuple': {
      const { items, rest } = outline
      return checked(tupleShape(items.map(shapeOf), rest && shapeOf(rest), setting))
    }
    case 'record':
      return checked(recordShape(shapeOf(outline.key), shapeOf(outline.value), setting))
    case 'object':
      return membersShape({ ...outline, check }, setting, name)
    case 'intersection': {
      const object = asObject(outline, name)
      if (object) return shapeOf(object)
      break
    }
    case 'union':
      return checked(optionsShape(outline.options, outline.tag, setting, name))
    case 'wrapper':
      return checked(shapeOf(outline.inner))
    case 'optional':
      return {
        ...checked(shapeOf(outline.inner)),
        optional: true,
        required: false,
        fallback: undefined,
      }
    case 'required':
      return { ...checked(shapeOf(outline.inner)), optional: false, required: true }
    case 'nullable':
      return checked(nullableShape(shapeOf(outline.inner)))
    case 'catch': {
      const input = inputOf(outline.inner)
      return asInput ? input : caughtShape(checked(shapeOf(outline.inner)), input, outline.whole)
    }
    case 'preprocess': {
      const input = inputOf(outline.inner)
      return asInput
        ? input
        : convertedShape(shapeOf(outline.inner), { forward: outline.whole }, { ...outline, input })
    }
    case 'converted':
      return asInput ? shapeOf(outline.inner) : convertedShape(shapeOf(outline.inner), outline)
    case 'field':
      return outline.build(setting, name)
    case 'async':
      throw asyncSchema(name)
  }
  throw unsupportedType(name, 'type' in outline ? outline.type : outline.kind)
}

function scalarShape({ type, formats = '', check }: ScalarOutline, name: string): Shape {
  const scalar = scalarsByType[type]
  if (!scalar) throw unsupportedType(name, type)
  const expected = type === 'number' && formats.includes('int') ? 'a whole number' : scalar.expected
  const shape = checkedShape(singleShape({ ...scalar, expected }), check)
  if (type !== 'string') return blankIsAbsent(shape)
  const text = formats ? formattedText(shape) : shape
  return check ? blankIsAbsent(text) : text
}

function membersShape(outline: ObjectOutline, setting: Setting, name: string): Shape {
  const { check, rest, mindsExtras } = outline
  const { tags } = setting
  const below = { ...setting, tags: undefined }
  const members = Object.entries(outline.members()).map(([member, part]) => ({
    name: member,
    shape: outlineShape(part, below, `${name}.${member}`),
  }))
  // A tag alone tells the variants apart, so a value must have it, and it is always written.
  const written = members.map(({ name, shape }) => ({
    name,
    shape: tags?.includes(name) && !shape.optional ? { ...shape, required: true } : shape,
  }))
  const known = {
    // Rules see the other keys too, and so can only take or refuse the whole.
    ...objectShape(members, setting, rest ? undefined : check),
    write: objectShape(written, setting).write,
  }
  if (rest) return checkedShape(withExtras(known, outlineShape(rest, below, name)), check)
  return mindsExtras ? withExtras(known) : known
}

function optionsShape(
  options: readonly Outline[],
  tag: string | undefined,
  setting: Setting,
  name: string,
): Shape {
  const tags = [tag, ...(setting.tags ?? [])]
  const shapes = options.map((option) => outlineShape(option, { ...setting, tags }, name))
  const singles = shapes.filter((shape) => !shape.child)
  const containers = shapes.filter((shape) => shape.child)
  // Nothing in a link would say which of two lists or objects it holds.
  if (!tag && containers[1]) throw unsupportedType(name, 'union')
  const container = containers[0] && (tag ? variantsShape(containers, tag) : containers[0])
  if (!container) return unionShape(singles)
  return singles[0] ? mixedShape(unionShape(singles), container) : container
}
