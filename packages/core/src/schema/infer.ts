import type { Codec } from '../codec/custom'

interface Zod<Def = unknown, Output = unknown> {
  readonly _zod: { readonly def: Def; readonly output: Output }
}

/** Marks a schema from {@link json}, whose value is in one key and so is all there or absent. */
export interface JsonField {
  readonly '~json': true
}

/** What `json` takes besides zod 4: a Standard Schema, as it is or from `fromSchema`. */
export type JsonSource =
  { readonly '~standard': unknown } | { readonly '~schema': { readonly '~standard': unknown } }

/** The value of a `json` field of another validator. It is `undefined` unless it has a default. */
export type JsonValue<Source> = Source extends { readonly '~schema': infer Schema }
  ? JsonValue<Schema>
  : Source extends { readonly '~standard': { readonly types?: infer Types } }
    ? NonNullable<Types> extends { readonly input: infer Input; readonly output: infer Output }
      ? Output | (undefined extends Input ? never : undefined)
      : unknown
    : unknown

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

/** An object with a catch-all has its other keys too. */
type WithRest<Known, Output> = string extends keyof Output
  ? [Output[string & keyof Output]] extends [never]
    ? Known
    : Known & { [name: string]: Output[string & keyof Output] | undefined }
  : Known

type Defaulted = { type: 'default' | 'prefault' | 'catch' | 'optional' }

type ZodValue<Def, Output> = Def extends Defaulted
  ? Output
  : Def extends { type: 'object'; shape: infer Members }
    ? WithRest<Nested<ValuesOf<Members>>, Output>
    : Def extends { type: 'nullable'; innerType: infer Inner }
      ? InferValue<Inner> | null
      : Def extends { type: 'readonly'; innerType: infer Inner }
        ? Readonly<InferValue<Inner>>
        : Def extends { type: 'pipe'; in: infer In; out: infer Out }
          ? PipeValue<In extends Zod<{ type: 'transform' }> ? Out : In, Output>
          : Def extends { type: 'intersection'; left: infer Left; right: infer Right }
            ? Flatten<InferValue<Left> & InferValue<Right>>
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

/** The state of a zod object, under any wrappers. A default on the whole fills every field. */
type ZodState<Source> =
  Source extends Zod<infer Def, infer Output>
    ? Def extends { shape: infer Members }
      ? ValuesOf<Members>
      : Def extends { left: infer Left; right: infer Right }
        ? Flatten<ZodState<Left> & ZodState<Right>>
        : Def extends { type: 'readonly'; innerType: infer Inner }
          ? Readonly<ZodState<Inner>>
          : Def extends { type: 'default' | 'prefault' | 'catch' }
            ? { [Name in keyof Required<NonNullable<Output>>]: NonNullable<Output>[Name] }
            : Def extends { innerType: infer Inner }
              ? ZodState<Inner>
              : ValuesOf<Source>
    : never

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
    : Source extends Zod
      ? ZodState<Source>
      : ValuesOf<Source>

/** Some fields of a state. `undefined` resets one, and so does `null` unless it is nullable. */
export type Patch<State> = { [Name in keyof State]?: State[Name] | null | undefined }

/** The state after `extend`. */
export type Extended<State, More> = Flatten<Omit<State, keyof More> & More>

/** The state after `pick`. */
export type Picked<State, Name extends keyof State> = Flatten<Pick<State, Name>>
