import type { Codec } from '../codec/custom'

interface Zod<Def = unknown, Output = unknown> {
  readonly _zod: { readonly def: Def; readonly output: Output }
}

/** Marks a schema from {@link json}, whose value is in one key and so is all there or absent. */
export interface JsonField {
  readonly '~json': true
}

/** An object schema of another library, from `fromSchema`. */
export interface AdaptedSchema<State> {
  /** Private to Querent. */
  readonly '~blueprint': unknown
  /** Carries the type. Never set. */
  readonly '~state'?: { readonly state: State }
}

type Flatten<Value> = { [Name in keyof Value]: Value[Name] } & {}

/** Leaves that may be `undefined` may also be left out, as in zod's own types. */
type Nested<Leaves> = Flatten<
  { [Name in keyof Leaves as undefined extends Leaves[Name] ? never : Name]: Leaves[Name] } & {
    [Name in keyof Leaves as undefined extends Leaves[Name] ? Name : never]?: Leaves[Name]
  }
>

type ValuesOf<Members> = { -readonly [Name in keyof Members]-?: InferValue<Members[Name]> } & {}

type Defaulted = { type: 'default' | 'prefault' | 'catch' | 'optional' }

type ZodValue<Def, Output> = Def extends Defaulted
  ? Output
  : Def extends { type: 'object'; shape: infer Members }
    ? Nested<ValuesOf<Members>>
    : Def extends { type: 'nullable'; innerType: infer Inner }
      ? InferValue<Inner> | null
      : Def extends { type: 'readonly'; innerType: infer Inner }
        ? Readonly<InferValue<Inner>>
        : Def extends { type: 'pipe'; in: infer In; out: infer Out }
          ? PipeValue<In extends Zod<{ type: 'transform' }> ? Out : In, Output>
          : Output | undefined

type PipeValue<Source, Output> =
  Source extends Zod<infer Def>
    ? Def extends Defaulted
      ? Output
      : Def extends { type: 'pipe'; in: infer In }
        ? PipeValue<In, Output>
        : Output | undefined
    : never

/** A link can hold any string where the default is one, so literal types are widened. */
type PlainValue<Source> = Source extends string | undefined
  ? string | Extract<Source, undefined>
  : Source extends number
    ? number
    : Source extends boolean
      ? boolean
      : Source extends bigint
        ? bigint
        : Source extends Date
          ? Date
          : Source extends readonly (infer Item)[]
            ? PlainItem<Item>[]
            : Source extends ReadonlySet<infer Item>
              ? Set<PlainItem<Item>>
              : Nested<ValuesOf<Source>>

type PlainItem<Item> = [Item] extends [never]
  ? string
  : unknown extends Item
    ? string
    : PlainValue<Item>

/** The type that one zod schema, codec or plain default has in the state. */
export type InferValue<Source> =
  Source extends Zod<infer Def, infer Output>
    ? Source extends JsonField
      ? Def extends Defaulted
        ? Output
        : Output | undefined
      : ZodValue<Def, Output>
    : Source extends Codec<infer Value>
      ? Value
      : PlainValue<Source>

/**
 * The state type of a definition, or of anything that `defineQuery` takes.
 *
 * @example
 * type Filters = InferState<typeof filters>
 */
export type InferState<Source> = Source extends {
  readonly '~plan': unknown
  readonly defaults: infer State
}
  ? State
  : Source extends AdaptedSchema<infer State>
    ? State
    : Source extends Zod<{ shape: infer Members }>
      ? ValuesOf<Members>
      : Source extends Zod<{ type: 'readonly'; innerType: infer Inner }>
        ? Readonly<InferState<Inner>>
        : ValuesOf<Source>

/** Some fields of a state. `undefined` resets one, and so does `null` unless it is nullable. */
export type Patch<State> = { [Name in keyof State]?: State[Name] | null | undefined }

/** The state after `extend`. */
export type Extended<State, More> = Flatten<Omit<State, keyof More> & More>

/** The state after `pick`. */
export type Picked<State, Name extends keyof State> = Flatten<Pick<State, Name>>
