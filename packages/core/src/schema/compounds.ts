// The code that only values with parts need. A definition of scalars and their lists leaves it out.
import { readBack } from '../codec/entries'
import { equal, isPlainObject, isSameData, own } from '../codec/equality'
import type { Fault, Format, Shape } from '../codec/shape'
import { samePairs } from '../wire/edit'
import type { Pair } from '../wire/pairs'
import type { UpdateOptions } from './options'
import { pathOf } from './paths'
import type { Field, Plan } from './plan'
import { groupByField, readField } from './read'
import { writeField } from './write'

/** A patch as a list. Each name is that of a field, or a path. */
export type Assignments = Iterable<readonly [name: string, value: unknown]>

/** What a plan's `compounds` hold. */
export interface Compounds {
  readsAsBase: typeof readsAsBase
  withHeldText: typeof withHeldText
  byField: typeof byField
  leafOptions: typeof leafOptions
}

/** Gives the definition that is being compiled its {@link Compounds}. */
export function withCompounds(format: Format): Format {
  const compounds: Compounds = { readsAsBase, withHeldText, byField, leafOptions }
  format.context.compounds ??= compounds
  return format
}

/** An instance of a class, or an object with leaves left out, may yet read as the default. */
function readsAsBase(shape: Shape, pairs: readonly Pair[], key: string, base: unknown): boolean {
  return (
    !shape.equals &&
    Object(base) === base &&
    samePairs(pairs, shape.write(base, key, [], base)) &&
    isSameData(readBack(shape, pairs, key, [], base), base)
  )
}

/**
 * What a one-way transform gave cannot be written, and need not be while `query` has its text. Gives
 * pairs that read as `value`: the field's present ones, or those of its parts that cannot be written.
 */
function withHeldText(
  plan: Plan,
  query: readonly Pair[],
  field: Field,
  value: unknown,
): Pair[] | undefined {
  const faults: Fault[] = []
  const parts = writeField(field, value, faults).filter(({ key }) => key !== field.key)
  const isAtFault = ({ key }: Pair): boolean =>
    faults.some(({ path }) =>
      path.slice(1).every((name, at) => name === plan.route(key)?.path?.[at]),
    )
  const present = query.filter(({ key }) => plan.route(key)?.field === field)
  return [present, [...parts, ...present.filter(isAtFault)]].find((pairs) =>
    equal(value, readField(field, groupByField(plan, pairs, [])[field.index], [])),
  )
}

/** Turns a patch of paths into one of whole fields, in which each leaf keeps its siblings. */
function byField(plan: Plan, patch: Assignments, current: (name: string) => unknown): Assignments {
  const values = new Map<string, unknown>()
  for (const [path, leaf] of patch) {
    const [name, ...members] = pathOf(plan, path)
    const field = plan.fields.get(name)
    if (!field || !members.length) {
      values.set(name, leaf)
      continue
    }
    const old = values.has(name) ? values.get(name) : current(name)
    const withValue = (value: unknown): unknown =>
      withLeaf(old, members, value, field.shape, field.shape.fallback)
    const faults: Fault[] = []
    // `null` resets a leaf that cannot hold it.
    if (leaf === null) writeField(field, withValue(null), faults)
    values.set(name, withValue(faults.length ? undefined : leaf))
  }
  return values
}

/** The write options of each leaf of a field that has changed, or else of each that is named. */
function leafOptions(
  plan: Plan,
  field: Field,
  before: unknown,
  after: unknown,
  named: Iterable<string>,
): UpdateOptions[] {
  // A leaf has the options of its own path, over those of each path above it.
  const optionsAt = (path: string): UpdateOptions =>
    path === field.name
      ? field.options
      : {
          ...optionsAt(path.slice(0, path.lastIndexOf('.'))),
          ...(own(plan.options.fields, path) as UpdateOptions),
        }
  const changed = changedLeaves(field.name, before, after)
  const paths = changed.length
    ? changed
    : [...named].filter((path) => pathOf(plan, path)[0] === field.name)
  return paths.map(optionsAt)
}

/**
 * A copy of `value` that has `leaf` below `members`. With no leaf it has that of `base`, its default.
 * An object that has no default goes with its last leaf.
 */
export function withLeaf(
  value: unknown,
  [name, ...rest]: readonly string[],
  leaf: unknown,
  shape: Shape | undefined,
  base: unknown,
): unknown {
  if (name === undefined) return leaf === undefined ? base : leaf
  // A union's default may be of another variant than its value, which has defaults of its own.
  const isUnion = shape?.type === 'union'
  const below = isUnion ? undefined : shape?.child?.(name)
  const member = withLeaf(
    own(value, name),
    rest,
    leaf,
    below,
    isUnion ? undefined : own(base, name),
  )
  const next = { ...(value as object), [name]: member }
  return !base && equal(next, {}) ? undefined : next
}

/** The paths of the leaves that differ between two values of `path`. */
function changedLeaves(path: string, before: unknown, after: unknown): string[] {
  if (equal(before, after)) return []
  const names = isPlainObject(after ?? before)
    ? Object.keys({ ...(before as object), ...(after as object) })
    : []
  const leaves = names.flatMap((name) =>
    changedLeaves(`${path}.${name}`, own(before, name), own(after, name)),
  )
  return leaves.length ? leaves : [path]
}
