import { assertValidDefault } from '../codec/defaults'
import { foldCase } from '../codec/entries'
import { own } from '../codec/equality'
import type { Rules } from '../codec/rules'
import type { Format, Member, Shape } from '../codec/shape'
import { childKey, splitPath } from '../wire/path'
import { duplicateKey, unknownField, unsupportedType } from './errors'
import type { FieldOptions, QueryOptions } from './options'
import { type Blueprint, shapeOf } from './shape-of'

/** One field of a definition, compiled. */
export interface Field extends Member {
  /** Its place in the schema. */
  readonly index: number
  /** Its URL key, with the prefix. */
  readonly key: string
  /** `key`, then its aliases. */
  readonly keys: readonly string[]
  readonly options: FieldOptions & Format
}

/** Where the pairs under one key go. */
export interface Route {
  readonly field: Field
  readonly isAlias: boolean
  /** The segments that follow the field's key. */
  readonly path?: readonly string[]
}

/** All that reading and writing need, worked out once for a definition. */
export interface Plan {
  readonly fields: ReadonlyMap<string, Field>
  readonly defaults: Readonly<Record<string, unknown>>
  readonly rules?: Rules
  readonly options: QueryOptions
  /** Finds the field that owns a URL key, in any spelling. */
  route(key: string): Route | undefined
}

/** Compiles a blueprint. Throws for what could never work, naming the field. */
export function compile({ members, check, omitted }: Blueprint, options: QueryOptions): Plan {
  const fields = new Map<string, Field>()
  const defaults: Record<string, unknown> = {}
  const routes = new Map<string, Route>()

  function routeByPath(segments: readonly string[], longest: number): Route | undefined {
    for (let length = longest; length > 0; length--) {
      const route = routes.get(foldCase(segments.slice(0, length).join('.'), options))
      const path = segments.slice(length)
      if (route && owns(route.field.shape, path)) return { ...route, path }
    }
  }

  function routeByKey(key: string): Route | undefined {
    const route = routes.get(foldCase(key, options))
    if (route) return route
    const segments = splitPath(key)
    return segments.length > 1 ? routeByPath(segments, segments.length) : undefined
  }

  for (const [name, source] of Object.entries(members)) {
    const field = compileField(name, fields.size, source, options)
    fields.set(name, field)
    defaults[name] = field.shape.fallback
    for (const key of field.keys) {
      const id = foldCase(splitPath(key).join('.'), options)
      const taken = routes.get(id)
      if (taken) throw duplicateKey(key, [taken.field.name, name])
      routes.set(id, { field, isAlias: key !== field.key })
    }
  }

  for (const field of fields.values()) {
    for (const key of field.keys) {
      const segments = splitPath(key)
      const outer = routeByPath(segments, segments.length - 1)
      if (outer) throw duplicateKey(key, [outer.field.name, field.name])
    }
  }

  for (const [name, fieldOptions] of Object.entries(options.fields ?? {})) {
    for (const named of [name, ...(fieldOptions?.resetOn ?? [])]) {
      if (!fields.has(named) && !omitted?.includes(named)) throw unknownField(named)
    }
  }

  return {
    fields,
    defaults,
    options,
    rules: check && { check, omitted, members: [...fields.values()] },
    route: (key) =>
      routeByKey(key) ?? (key.startsWith('amp;') ? routeByKey(withoutEntity(key)) : undefined),
  }
}

/** A link that was copied from HTML has `&amp;` for `&`, which leaves `amp;` on the next key. */
export function withoutEntity(key: string): string {
  return key.replace(/^(?:amp;)+/, '')
}

function compileField(name: string, index: number, source: unknown, options: QueryOptions): Field {
  if (name === '__proto__') throw unsupportedType(name, 'reserved name')
  const { prefix, nesting, arrayFormat, ignoreKeyCase } = options
  const fieldOptions = {
    nesting,
    arrayFormat,
    ignoreKeyCase,
    ...(own(options.fields, name) as FieldOptions),
  }
  const withPrefix = (key: string): string =>
    prefix ? splitPath(key).reduce((parent, part) => childKey(parent, part, nesting), prefix) : key
  const key = withPrefix(fieldOptions.key ?? name)
  const shape = shapeOf(source, fieldOptions, name)
  // Under a key such as `a[`, the keys of parts could not be told from the key itself.
  if (shape.child && splitPath(`${key}[0]`).length < 2) throw unsupportedType(name, `key ${key}`)
  // An object's default is made of its leaves', and its own refinements have not yet seen it.
  if (shape.members && shape.fallback)
    assertValidDefault(shape, shape.fallback, name, shape.fallback)
  return {
    name,
    index,
    key,
    keys: [key, ...(fieldOptions.aliases ?? []).map(withPrefix)],
    shape,
    options: fieldOptions,
  }
}

function owns(shape: Shape, path: readonly string[]): boolean {
  return Boolean(
    path.reduce<Shape | undefined>((parent, segment) => parent?.child?.(segment), shape),
  )
}
