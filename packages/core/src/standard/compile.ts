import { type Check, checkedShape, type Verdict } from '../codec/check'
import { convertedShape } from '../codec/converted'
import { throwInvalidDefault, withCatch, withDefault } from '../codec/defaults'
import { refuse } from '../codec/faults'
import { listShape, tupleShape } from '../codec/list'
import { nullableShape } from '../codec/nullable'
import { objectShape, recordShape } from '../codec/object'
import { enumScalar, scalarsByType } from '../codec/scalars'
import type { Fault, Format, Shape } from '../codec/shape'
import { blankIsAbsent, singleShape } from '../codec/single'
import { unionShape, variantsShape } from '../codec/union'
import { asyncSchema, unsupportedType } from '../schema/errors'
import type { ObjectOutline, Outline, ScalarOutline } from './outline'

const DATE_FORMAT = /^(?:iso_)?(?:date|time)/
const COMMA_FREE_FORMAT = /^(?:email|uuid|ulid|cuid2?|nanoid|ip(?:v[46])?)$/

/** Compiles an outline. `tag` is the discriminator of the union that it is a variant of. */
export function outlineShape(outline: Outline, format: Format, name: string, tag?: string): Shape {
  const shapeOf = (part: Outline): Shape => outlineShape(part, format, name)

  switch (outline.kind) {
    case 'scalar':
      return scalarShape(outline, name)
    case 'enum':
      return blankIsAbsent(singleShape(enumScalar(outline.options)))
    case 'array':
    case 'set':
      return listShape(shapeOf(outline.item), format, outline.kind)
    case 'tuple':
      return tupleShape(outline.items.map(shapeOf), outline.rest && shapeOf(outline.rest), format)
    case 'record':
      return recordShape(shapeOf(outline.key), shapeOf(outline.value), format)
    case 'object': {
      const members = outline.members.map(([member, part]) => {
        const shape = outlineShape(part, format, `${name}.${member}`)
        const isTag = member === tag && !shape.optional
        return { name: member, shape: isTag ? { ...shape, required: true } : shape }
      })
      return objectShape(members, format, rulesOf(outline))
    }
    case 'union': {
      const options = outline.options.map((part) => outlineShape(part, format, name, outline.tag))
      if (outline.tag) return variantsShape(options, outline.tag)
      if (options.some((option) => option.child)) throw unsupportedType(name, 'union')
      return unionShape(options)
    }
    case 'optional':
      return withDefault({ ...shapeOf(outline.inner), optional: true }, undefined, name)
    case 'required':
      return { ...shapeOf(outline.inner), optional: false, required: true }
    case 'nullable':
      return nullableShape(shapeOf(outline.inner))
    case 'default': {
      const inner = shapeOf(outline.inner)
      assertAccepted(outline.input, outline.verdict, name)
      return withDefault(inner, outline.verdict.data, name)
    }
    case 'catch':
      return withCatch(shapeOf(outline.inner), outline.value, name)
    case 'refined': {
      const shape = checkedShape(shapeOf(outline.inner), outline.check)
      if (!hasDefault(shape)) return shape
      const verdict = outline.check(shape.fallback)
      assertAccepted(shape.fallback, verdict, name)
      return { ...shape, fallback: verdict.data }
    }
    case 'converted': {
      const inner = shapeOf(outline.inner)
      if (hasDefault(inner) && !outline.prefersText) {
        assertAccepted(inner.fallback, outline.forward(inner.fallback), name)
      }
      return convertedShape(inner, outline)
    }
    case 'async':
      throw asyncSchema(name)
    case 'unsupported':
      throw unsupportedType(name, outline.type)
  }
}

/** An object's rules as one check, which reports all that are broken so that each resets its own. */
export function rulesOf({ rules }: ObjectOutline): Check | undefined {
  if (!rules) return
  return (values) => {
    const broken = rules.map((rule) => rule(values)).filter((verdict) => verdict.error)
    if (!broken.length) return { data: values }
    const issues = broken.flatMap((verdict) => verdict.error?.issues ?? [])
    return { code: broken.find((verdict) => verdict.code)?.code, error: { issues } }
  }
}

function scalarShape({ type, formats = [], check }: ScalarOutline, name: string): Shape {
  const scalar = scalarsByType[type]
  if (!scalar) throw unsupportedType(name, type)
  const has = (pattern: RegExp): boolean => formats.some((format) => pattern.test(format))
  const commaFree = scalar.commaFree || has(DATE_FORMAT) || has(COMMA_FREE_FORMAT)
  const shape = checkedShape(singleShape({ ...scalar, commaFree }), check)
  return type === 'string' && !has(DATE_FORMAT) ? shape : blankIsAbsent(shape)
}

function hasDefault(shape: Shape): boolean {
  return !shape.required && shape.fallback !== undefined
}

function assertAccepted(value: unknown, { error, code }: Verdict, name: string): void {
  const faults: Fault[] = []
  for (const { message } of error?.issues ?? []) refuse(faults, name, value, message, code)
  throwInvalidDefault(faults)
}
