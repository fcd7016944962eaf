// Reads the nodes of ArkType 2 and 3. Its JSON Schema cannot express dates, bigints or morphs.
import type { Outline } from '../schema/outline'
import { isAsyncFunction, type StandardSchema, standardCheck } from '../schema/standard-schema'
import { converted, defaulted, formatsOf, objectOf, refined } from './outlines'
import { withRest } from './rest'
import { unionOf } from './unions'

/** A node. Each `kind` has only some of the members of `inner`. */
interface ArkNode extends StandardSchema {
  kind: string
  meta?: { format?: string }
  $: { node(kind: string, inner: object): ArkNode }
  encode(value: unknown): unknown
  inner: {
    unit?: unknown
    pattern?: unknown
    branches: ArkNode[]
    domain?: string | ArkNode
    proto?: { name: string } | ArkNode
    predicate?: { inner: { predicate: unknown } }[]
    structure?: { inner: Structure }
    /** ArkType 3 has it as the first of `morphs`. */
    in?: ArkNode
    morphs: (ArkNode | ((value: unknown) => unknown))[]
    declaredOut?: ArkNode
    inverse?: unknown
  }
}

interface Structure {
  order?: string[]
  undeclared?: 'ignore' | 'reject' | 'delete'
  required?: { inner: Property }[]
  optional?: { inner: Property }[]
  index?: { inner: { signature: ArkNode; value: ArkNode } }[]
  sequence?: { inner: Sequence }
}

interface Property {
  key: string
  value: ArkNode
  default?: unknown
}

interface Sequence {
  prefix?: ArkNode[]
  defaultables?: [ArkNode, unknown][]
  optionals?: ArkNode[]
  variadic?: ArkNode
  postfix?: ArkNode[]
}

/** Whether a value is a type of ArkType. */
export function isArkType(schema: object): schema is ArkNode {
  return isNode(schema) && schema['~standard']?.vendor === 'arktype'
}

/** The outline of a type of ArkType. */
export function arkTypeOutline(node: ArkNode): Outline {
  const { kind, inner } = node
  if (kind === 'unit') return { kind: 'enum', options: [inner.unit] }
  if (kind === 'union') return unionOf(inner.branches.map(arkTypeOutline))
  if (kind === 'morph') return morphOutline(node)
  if (kind === 'alias') return { kind: 'unsupported', type: 'recursive' }
  if (hasAsyncRule(node)) return { kind: 'async' }

  const { structure, ...constraints } = inner
  if (!structure) {
    const formats = formatsOf([node.meta?.format ?? '', inner.pattern ? 'pattern' : ''])
    return { kind: 'scalar', type: typeOf(node), formats, check: standardCheck(node) }
  }
  const { sequence } = structure.inner
  const outline = sequence ? sequenceOutline(sequence.inner) : objectOutline(structure.inner)
  if (!sequence && !inner.predicate) return outline
  return refined(outline, standardCheck(node.$.node('intersection', constraints)))
}

function objectOutline(structure: Structure): Outline {
  const { required = [], optional = [], index, order, undeclared } = structure
  const members = [
    ...required.map(({ inner }) => [inner.key, arkTypeOutline(inner.value)] as const),
    ...optional.map(
      ({ inner }) => [inner.key, optionalOutline(inner.value, inner.default)] as const,
    ),
  ]
  const entry = index?.[0]?.inner
  if (entry && !members.length) {
    return {
      kind: 'record',
      key: arkTypeOutline(entry.signature),
      value: arkTypeOutline(entry.value),
    }
  }
  if (order) members.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
  const mindsExtras = undeclared !== 'delete'
  const object = objectOf(Object.fromEntries(members), (member) => member, mindsExtras)
  if (!entry) return object
  return withRest(object, arkTypeOutline(entry.value), arkTypeOutline(entry.signature))
}

function sequenceOutline(sequence: Sequence): Outline {
  const { prefix = [], defaultables = [], optionals = [], variadic, postfix } = sequence
  if (postfix) return { kind: 'unsupported', type: 'tuple with items after its rest' }
  const items = [
    ...prefix.map(arkTypeOutline),
    ...defaultables.map(([item, given]) => optionalOutline(item, given)),
    ...optionals.map((item) => optionalOutline(item, undefined)),
  ]
  const rest = variadic && arkTypeOutline(variadic)
  return rest && !items.length ? { kind: 'array', item: rest } : { kind: 'tuple', items, rest }
}

function optionalOutline(node: ArkNode, given: unknown): Outline {
  return defaulted(arkTypeOutline(node), given, standardCheck(node))
}

function morphOutline(node: ArkNode): Outline {
  const { morphs, declaredOut, inverse } = node.inner
  const [first, ...steps] = node.inner.in ? [node.inner.in, ...morphs] : morphs
  if (steps.some((step) => isAsyncFunction(step) || (isNode(step) && hasAsyncRule(step)))) {
    return { kind: 'async' }
  }
  const inner = arkTypeOutline(first as ArkNode)

  if (inner.kind === 'scalar') {
    const check = standardCheck(node)
    // Keywords such as `string.trim` give a fit input, so a write is tidied as a read is.
    if (!inverse && declaredOut && typeOf(declaredOut) === inner.type) return { ...inner, check }
    return converted(
      { kind: 'scalar', type: inner.type === 'unknown' ? 'string' : inner.type },
      { forward: check, backward: inverse ? (value) => node.encode(value) : undefined },
    )
  }
  // `narrow` on an object that has defaults is a morph made of predicates.
  if (steps.every(isRule)) return steps.map(standardCheck).reduce(refined, inner)
  const rest = node.$.node('morph', { in: node.$.node('intersection', {}), morphs: steps })
  return converted(inner, { forward: standardCheck(rest) })
}

/** The `typeof` of a node's values, or the name of their class in lower case. */
function typeOf(node: ArkNode): string {
  const basis = node.inner.domain ?? node.inner.proto ?? 'unknown'
  if (typeof basis === 'string') return basis
  return isNode(basis) ? typeOf(basis) : basis.name.toLowerCase()
}

function isNode(value: object): value is ArkNode {
  return 'inner' in value && 'kind' in value
}

function isRule(step: object): step is ArkNode {
  return isNode(step) && step.kind === 'intersection' && !step.inner.structure
}

function hasAsyncRule(node: ArkNode): boolean {
  return node.inner.predicate?.some(({ inner }) => isAsyncFunction(inner.predicate)) ?? false
}
