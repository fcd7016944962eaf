import type { QueryIssue } from '../wire/error'
import type { Pair } from '../wire/pairs'
import type { Nesting } from '../wire/path'

/** How a list is written: `a=1&a=2`, `a=1,2`, `a[]=1&a[]=2` or `a[0]=1&a[1]=2`. */
export type ArrayFormat = 'repeat' | 'comma' | 'bracket' | 'index'

/** The kind of text that a field has in a link. */
export type FieldType =
  | 'string'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'enum'
  | 'union'
  | 'array'
  | 'set'
  | 'tuple'
  | 'record'
  | 'object'
  | 'json'
  | 'custom'

/** The options that decide how one field is spelled. */
export interface Format {
  readonly nesting?: Nesting
  readonly arrayFormat?: ArrayFormat
  readonly ignoreKeyCase?: boolean
  readonly keepDefault?: boolean
  readonly context: Context
}

/** What shapes tell the definition that they are being compiled for. */
export interface Context {
  /** What is wrong with their defaults. */
  readonly faults: Fault[]
  /** Each says whether a default function now gives another value than the compiled one. */
  readonly probes: (() => boolean)[]
  /** There once a shape's value may be an object, so that other definitions need not import it. */
  compounds?: {
    /** Whether pairs of a value that is not equal to `base` yet say no more than it does. */
    readsAsBase(shape: Shape, pairs: readonly Pair[], key: string, base: unknown): boolean
  }
}

/** A pair on its way down to the shape that reads it. */
export interface Entry extends Pair {
  /** The segments of its key that are still to be followed. */
  readonly path?: readonly string[]
}

/** The pairs of one value. There is always at least one. */
export type Entries = readonly [Entry, ...Entry[]]

/** An issue in the making: its path is built from the leaf up. */
export interface Fault extends QueryIssue {
  readonly path: (string | number)[]
}

/** A named part of an object, or a field of a definition. */
export interface Member {
  readonly name: string
  readonly shape: Shape
}

/**
 * The two-way mapping between one kind of value and its pairs. Shapes nest as the schema does.
 * Neither direction throws: each adds to `faults`. `base` is the value that stands in this place
 * when the link does not mention it.
 */
export interface Shape {
  readonly type: FieldType
  /** The value's own default. */
  readonly fallback?: unknown
  /** It has no default and is not optional, so an object that lacks it is incomplete. */
  readonly required: boolean
  /** Leaving it out of a link means `undefined`, whatever the enclosing object's default says. */
  readonly optional?: boolean
  /** It is no free text, so in a list, text that it refuses is split at commas. */
  readonly commaFree?: boolean
  /** A list that a form picks as a whole, as it does a sort, and not item by item. */
  readonly isPickedWhole?: boolean
  readonly members?: readonly Member[]
  /** Options that it has as a field, under those that the definition gives it. */
  readonly options?: object
  /** Whether a value counts as the default, where comparing their data would not tell. */
  equals?(value: unknown, base: unknown): boolean | undefined
  /** The shape below a key segment. A shape that fits in one pair has no `child`. */
  child?(segment: string): Shape | undefined
  /** Gives `undefined` when the pairs hold nothing usable. */
  read(entries: Entries, faults: Fault[], base?: unknown): unknown
  /** Checks the value's type alone. Its constraints are checked by reading the pairs back. */
  write(value: unknown, key: string, faults: Fault[], base?: unknown): Pair[]
}
