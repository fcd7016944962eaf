import type { QueryIssue } from '@querent/core'
import {
  childKey,
  type Fault,
  type Field,
  own,
  type Pair,
  type Plan,
  pathOf,
  type Shape,
} from '@querent/core/internal'
import { QueryError } from '@querent/core/mini'

/** The part of a definition that one control edits: a field, or a member of an object in one. */
export interface Leaf {
  /** The field's name, then those of the members on the way down. */
  readonly names: readonly string[]
  /** Its key in the URL. */
  readonly key: string
  /** That of the field that it is in. */
  readonly fieldKey: string
  readonly fieldShape: Shape
  readonly shape: Shape
  readonly fallback: unknown
}

/** What text comes to: a value, or the reason why it is none. An `undefined` value resets. */
export interface Verdict {
  readonly value?: unknown
  readonly issue?: QueryIssue
}

/** The leaf at a path such as `price.min`. */
export function leafOf(plan: Plan, path: string): Leaf {
  const names = pathOf(plan, path)
  const field = plan.fields.get(names[0] as string) as Field
  let { key, shape } = field
  let { fallback } = shape
  for (const name of names.slice(1)) {
    key = childKey(key, name, field.options.nesting)
    const member = shape.members?.find((each) => each.name === name)?.shape ?? shape.child?.(name)
    if (!member) throw noTextOfItsOwn(path)
    shape = member
    fallback = own(fallback, name) ?? shape.fallback
  }
  return { names, key, fieldKey: field.key, fieldShape: field.shape, shape, fallback }
}

/** The leaf for one item of a list, if this is a list. */
export function itemOf(leaf: Leaf): Leaf | undefined {
  const { type, child } = leaf.shape
  const shape = type === 'array' || type === 'set' ? child?.('0') : undefined
  return shape && { ...leaf, shape, fallback: undefined }
}

/** Whether a leaf holds `true` or `false`, however its link spells them. */
export function isBoolean(leaf: Leaf): boolean {
  const { type } = leaf.shape
  if (type === 'boolean' || type === 'union') return type === 'boolean'
  return readText(leaf, spell(leaf, true)).value === true
}

/** Reads text as a link's would be read. */
export function readText(leaf: Leaf, text: string): Verdict {
  if (!text) return {}
  return read(leaf, [isEscapedInLinks(leaf, text) ? `~${text}` : text])
}

/** Reads text for a list that has a key for each item, and that {@link textOf} joins with commas. */
export function readRepeated(leaf: Leaf, text: string): Verdict | undefined {
  if (!itemOf(leaf) || !text.includes(',')) return
  const verdict = read(leaf, text.split(','))
  return !verdict.issue && leaf.shape.write(verdict.value, leaf.key, [])[1] ? verdict : undefined
}

/** The text that {@link readText} reads as `value`. */
export function textOf(leaf: Leaf, value: unknown): string {
  // In a select, `null` can be a choice beside the default.
  const isChoice = leaf.shape.type === 'enum' && leaf.fallback !== null
  if (value === undefined || (value === null && !isChoice)) return ''
  return typeof value === 'string' && isEscapedInLinks(leaf, value) ? value : spell(leaf, value)
}

/** The issue for a number or date input that holds something, but will not tell what. */
export function unreadable(leaf: Leaf): QueryIssue {
  const reason = `expected a complete ${leaf.shape.type === 'number' ? 'number' : 'value'}`
  const { key, names: path } = leaf
  return { code: 'invalid-text', path, key, text: '', reason, message: `${key}: ${reason}` }
}

function noTextOfItsOwn(path: string): QueryError {
  const advice =
    process.env.NODE_ENV === 'production'
      ? ''
      : ' It is inside a value that is one text, as those of json(), codec() and period() are. Bind the whole field, or use useQueryParam.'
  return new QueryError('unsupported-type', `"${path}" has no text of its own.${advice}`)
}

/** Someone who types `null` into a nullable text field means the word. */
function isEscapedInLinks(leaf: Leaf, text: string): boolean {
  return leaf.shape.type === 'string' && spell(leaf, text) === `~${text}`
}

function read({ shape, key, names, fallback }: Leaf, texts: readonly string[]): Verdict {
  const issues: Fault[] = []
  const value = shape.read(texts.map((text) => ({ key, text })) as [Pair], issues, fallback)
  const [issue] = issues
  return issue ? { issue: { ...issue, path: [...names, ...issue.path] } } : { value }
}

function spell({ shape, key }: Leaf, value: unknown): string {
  const pairs = shape.write(value, key, [])
  return pairs.map(({ text }) => text).join()
}
