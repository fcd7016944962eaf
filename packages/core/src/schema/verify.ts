import { defaultFaults, throwInvalidDefault } from '../codec/defaults'
import { own } from '../codec/equality'
import { QueryError } from '../wire/error'
import { splitPath } from '../wire/path'
import { warnOfUnknownOptions } from '../wire/warn'
import { duplicateKey, unsupportedType } from './errors'
import { type QueryOptions, UPDATE_OPTIONS } from './options'
import { assertPath, pathOf } from './paths'
import { type Plan, routeOfPath } from './plan'

/** Throws for a definition that could never work, naming the field. */
export function verify(plan: Plan): void {
  verifyKeysAndOptions(plan)
  const faults = [...plan.faults]
  for (const { name, shape } of plan.order) {
    // An object's default is made of its leaves', and its own refinements have not yet seen it.
    if (shape.members && shape.fallback) faults.push(...defaultFaults(shape, name))
  }
  plan.enforce?.(plan.defaults, [], faults)
  throwInvalidDefault(faults)
}

/** The part of {@link verify} that no data can have a bearing on. */
export function verifyKeysAndOptions(plan: Plan): void {
  for (const field of plan.order) {
    const { name, shape, keys } = field
    if (name === '__proto__') throw unsupportedType(name, 'reserved name')
    for (const key of keys) {
      // Under a key such as `a[`, the keys of parts could not be told from the key itself.
      if (shape.child && splitPath(`${key}[0]`).length < 2)
        throw unsupportedType(name, `key ${key}`)
      const segments = splitPath(key)
      const outer = routeOfPath(plan, segments, segments.length - 1)?.field
      if (outer) throw duplicateKey(key, [outer.name, name])
      const owner = plan.route(key)?.field
      if (owner && owner !== field) throw duplicateKey(key, [name, owner.name])
    }
  }

  // Options may name a field that `pick` has left out.
  const known = { fields: new Set(plan.blueprints.flatMap(({ members }) => Object.keys(members))) }
  for (const [name, options] of Object.entries(plan.options.fields ?? {})) {
    for (const path of [name, ...(options?.resetOn ?? [])]) {
      const [field] = pathOf(known, path)
      if (plan.fields.has(field) || !known.fields.has(field)) assertPath(plan, path)
    }
    if (process.env.NODE_ENV !== 'production') {
      const spelling = known.fields.has(name)
        ? ['key', 'aliases', 'arrayFormat', 'keepDefault']
        : []
      warnOfUnknownOptions(options, [...UPDATE_OPTIONS, ...spelling, 'resetOn'], `"${name}"`)
    }
  }
  if (process.env.NODE_ENV !== 'production') verifyQueryOptions(plan)
}

function verifyQueryOptions({ options, order, upgrade }: Plan): void {
  const spelling = ['prefix', 'prefixSeparator', 'nesting', 'arrayFormat', 'ignoreKeyCase']
  warnOfUnknownOptions(options, [...spelling, 'migrate', 'oldLinks', 'fields'], 'defineQuery')
  if (!upgrade && (options.migrate || order.some((field) => field.options.aliases?.length))) {
    throw new QueryError(
      'unsupported-type',
      '`aliases` and `migrate` need `oldLinks` here. Import it from @querent/core/mini, and add it to the options: defineQuery(fields, { oldLinks, … }).',
    )
  }
}

/** Warns of each option of a field that `extend` is about to lose. Call it in development alone. */
export function warnOfDroppedOptions(earlier: QueryOptions, later?: QueryOptions): void {
  for (const [name, options = {}] of Object.entries(later?.fields ?? {})) {
    for (const [option, value] of Object.entries(own(earlier.fields, name) ?? {})) {
      if (value === undefined || option in options) continue
      console.warn(
        `[querent] extend replaces the options of "${name}", so its "${option}" is gone. Give it again, or as undefined if that is meant.`,
      )
    }
  }
}
