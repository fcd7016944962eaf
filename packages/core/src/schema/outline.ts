import type { Check, Verdict } from '../codec/check'
import type { Conversion } from '../codec/converted'
import type { ShapeFactory } from '../codec/custom'

/**
 * A schema with its library taken out. Each validator has a reader that gives one of these, and
 * `outline-field.ts` alone makes a field of it.
 */
export type Outline = Level &
  (
    | ScalarKind
    | ObjectKind
    | { readonly kind: 'enum'; readonly options: readonly unknown[] }
    | { readonly kind: 'array' | 'set'; readonly item: Outline }
    | { readonly kind: 'tuple'; readonly items: readonly Outline[]; readonly rest?: Outline }
    | { readonly kind: 'record'; readonly key: Outline; readonly value: Outline }
    | { readonly kind: 'union'; readonly options: readonly Outline[]; readonly tag?: string }
    | { readonly kind: 'intersection'; readonly sides: readonly [Outline, Outline] }
    | { readonly kind: 'wrapper' | 'optional' | 'required' | 'nullable'; readonly inner: Outline }
    | { readonly kind: 'catch'; readonly inner: Outline; readonly whole: Check }
    | {
        readonly kind: 'preprocess'
        readonly inner: Outline
        readonly whole: Check
        readonly prepare: Check
      }
    | ({ readonly kind: 'converted'; readonly inner: Outline } & Conversion)
    | { readonly kind: 'field'; readonly build: ShapeFactory }
    | { readonly kind: 'unsupported'; readonly type: string }
    | { readonly kind: 'async' }
  )

/** An outline of a value that fits in one pair. */
export type ScalarOutline = Level & ScalarKind

/** An outline of an object with fixed members. Its `check` holds its rules. */
export type ObjectOutline = Level & ObjectKind

/** What any level of a schema may add to its kind. */
interface Level {
  /** Covers this level alone. The parts below have been validated, and would be converted twice. */
  readonly check?: Check
  /** What the validator makes of a missing value, if it takes one. */
  readonly absent?: () => Verdict
  /** The default as the schema was given it. A function may give another each time. */
  readonly given?: () => unknown
}

interface ScalarKind {
  /** The schema behind `check`, if it is zod's. */
  readonly zod?: object
  readonly kind: 'scalar'
  readonly type: string
  /** What its library calls its formats, such as `email` or `int`. Empty for free text. */
  readonly formats?: string
}

interface ObjectKind {
  readonly kind: 'object'
  /** Read when asked for, since a member may lead back to its object. */
  members(): Readonly<Record<string, Outline>>
  /** Its validator does not strip other keys, so one that `rest` cannot hold is refused. */
  readonly mindsExtras?: boolean
  /** The record of its other keys. Those of a whole query are someone else's. */
  readonly rest?: Outline
  /** The whole schema, if it has a catch on the outside. */
  readonly caught?: Check
}

/** Any text. */
export const TEXT: Outline = { kind: 'scalar', type: 'string' }

/** An object with the same names, and other values. */
export function mapValues<From, To>(
  object: Readonly<Record<string, From>>,
  convert: (value: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(
    Object.entries(object).map(([name, value]) => [name, convert(value, name)]),
  )
}
