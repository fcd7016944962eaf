import { type Fault, isPlainObject, own } from '@querent/core/internal'
import { itemOf, type Leaf, readText, type Verdict } from '../hooks/input/leaf'

/** A field's value as a table's filter functions take it. One that filters nothing is `undefined`. */
export function toFilter(leaf: Leaf, value: unknown): unknown {
  if (isEmpty(leaf, value)) return undefined
  return isRange(leaf) ? [own(value, 'min'), own(value, 'max')] : value
}

/** What a table's filter value means for its field. Its type is checked here, and its limits later. */
export function fromFilter(leaf: Leaf, given: unknown): Verdict {
  if (isEmpty(leaf, given)) return { value: emptyOf(leaf) }
  if (isRange(leaf) && Array.isArray(given)) return fromEnds(leaf, given)
  const item = itemOf(leaf)
  if (!item || !Array.isArray(given)) return fromValueOrText(leaf, given)
  const items = given.map((each) => fromValueOrText(item, each))
  return items.find(({ issue }) => issue) ?? { value: items.map(({ value }) => value) }
}

function isRange({ shape }: Leaf): boolean {
  return shape.members?.map(({ name }) => name).join() === 'min,max'
}

function fromEnds(leaf: Leaf, given: readonly unknown[]): Verdict {
  const [min, max] = (leaf.shape.members ?? []).map(({ name, shape }, index): Verdict => {
    const end = given[index]
    const member = { ...leaf, names: [...leaf.names, name], shape, fallback: undefined }
    return isOpen(end) ? {} : fromValueOrText(member, end)
  })
  const issue = min?.issue ?? max?.issue
  return issue ? { issue } : { value: { min: min?.value, max: max?.value } }
}

/** Inputs and selects give text, whatever the field holds. */
function fromValueOrText(leaf: Leaf, given: unknown): Verdict {
  const { shape, key } = leaf
  if (shape.type === 'string' && typeof given === 'number') return { value: String(given) }
  if (typeof given !== 'string') return { value: given }
  const faults: Fault[] = []
  shape.write(given, key, faults)
  return faults.length ? readText(leaf, given) : { value: given }
}

/** No filter. That is the default, unless the default is itself a filter and can be emptied. */
function emptyOf(leaf: Leaf): unknown {
  const { fallback, shape } = leaf
  if (isEmpty(leaf, fallback)) return undefined
  if (Array.isArray(fallback)) return []
  if (isRange(leaf)) return {}
  return shape.type === 'string' ? '' : undefined
}

function isEmpty(leaf: Leaf, value: unknown): boolean {
  if (Array.isArray(value)) return isRange(leaf) ? value.every(isOpen) : !value.length
  return isPlainObject(value) ? Object.values(value).every(isBlank) : isBlank(value)
}

function isBlank(value: unknown): boolean {
  return value === undefined || value === null || value === '' || Number.isNaN(value)
}

function isOpen(end: unknown): boolean {
  return isBlank(end) || end === Infinity || end === -Infinity
}
