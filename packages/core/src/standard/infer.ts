import type { Codec } from '../codec/custom'
import type { AdaptedSchema, InferState, InferValue } from '../schema/infer'
import type { StandardSchema } from '../schema/standard-schema'

type TypesOf<Schema> = Schema extends { readonly '~standard': { readonly types?: infer Types } }
  ? NonNullable<Types>
  : never
type InputOf<Schema> = TypesOf<Schema> extends { readonly input: infer Input } ? Input : never
type OutputOf<Schema> = TypesOf<Schema> extends { readonly output: infer Output } ? Output : never

type Same<A, B> = [A, B] extends [B, A] ? true : false

/** A step after `Inner`. One that keeps the type is a refinement; any other needs a whole input. */
type After<Inner, InnerValue, Output> =
  Same<OutputOf<Inner>, Output> extends true
    ? InnerValue
    : [InnerValue] extends [OutputOf<Inner>]
      ? Output
      : Output | undefined

type Zod3Members<Shape> = { [Name in keyof Shape]: Codec<Zod3Value<Shape[Name]>> }

type Zod3Value<Schema> = Schema extends { _def: infer Def extends { typeName: string } }
  ? Zod3ByName<`${Def['typeName']}`, Def, OutputOf<Schema>>
  : OutputOf<Schema> | undefined

type Zod3ByName<Name, Def, Output> = Name extends 'ZodDefault' | 'ZodCatch' | 'ZodOptional'
  ? Output
  : Def extends { shape(): infer Shape }
    ? InferValue<Zod3Members<Shape>>
    : Def extends { innerType: infer Inner }
      ? Name extends 'ZodNullable'
        ? Zod3Value<Inner> | null
        : Readonly<Zod3Value<Inner>>
      : Def extends { schema: infer Inner } | { in: infer Inner }
        ? After<Inner, Zod3Value<Inner>, Output>
        : [Name, Def] extends ['ZodBranded', { type: infer Inner }]
          ? After<Inner, Zod3Value<Inner>, Output>
          : Output | undefined

type Zod3Fields<Schema> = Schema extends { _def: { shape(): infer Shape } }
  ? Zod3Members<Shape>
  : Schema extends {
        _def: { schema: infer Inner } | { innerType: infer Inner } | { type: infer Inner }
      }
    ? Zod3Fields<Inner>
    : Schema extends { _def: { left: infer Left; right: infer Right } }
      ? Zod3Fields<Left> & Zod3Fields<Right>
      : never

type ValibotFields<Schema> = Schema extends { entries: infer Entries }
  ? ValibotMembers<Entries>
  : Schema extends { wrapped: infer Inner }
    ? ValibotFields<Inner>
    : Schema extends { type: 'intersect'; options: readonly [infer First, ...infer More] }
      ? ValibotFields<First> &
          (More extends [] ? unknown : ValibotFields<{ type: 'intersect'; options: More }>)
      : never

type ValibotMembers<Entries> = { [Name in keyof Entries]: Codec<ValibotValue<Entries[Name]>> }

type ValibotValue<Schema> = Schema extends { fallback: unknown }
  ? OutputOf<Schema>
  : Schema extends { pipe: readonly [infer First, ...unknown[]] }
    ? After<First, ValibotValue<First>, OutputOf<Schema>>
    : Schema extends { entries: infer Entries }
      ? InferValue<ValibotMembers<Entries>>
      : Schema extends { type: 'nullable'; wrapped: infer Inner; default: undefined }
        ? ValibotValue<Inner> | null
        : Schema extends { default: NonNullable<unknown> | null }
          ? OutputOf<Schema>
          : OutputOf<Schema> | undefined

type IsUnion<Value, All = Value> = Value extends unknown
  ? [All] extends [Value]
    ? false
    : true
  : never

/** Whether a type is one object with fixed members, each of which has a key of its own. */
type IsNested<Value> = [Value] extends [never]
  ? false
  : [Value] extends [Record<string, unknown>]
    ? string extends keyof Value
      ? false
      : true extends IsUnion<Value>
        ? false
        : true
    : false

/**
 * Members by their standard types alone. One that the input may leave out is optional or has a
 * default. `Held` is the side that the state holds, and `Declared` shows where transforms are.
 */
type TypedMembers<Input, Output, Held, Declared> = {
  [Name in keyof Output & keyof Input & keyof Held & keyof Declared]: Codec<
    object extends Pick<Input, Name>
      ? Exclude<Held[Name], undefined> | Extract<Output[Name], undefined>
      : TypedValue<Input[Name], Output[Name], Held[Name], Declared[Name]>
  >
}

type TypedValue<Input, Output, Held, Declared> =
  IsNested<NonNullable<Declared>> extends true
    ?
        | InferValue<
            TypedMembers<
              NonNullable<Input>,
              NonNullable<Output>,
              NonNullable<Held>,
              NonNullable<Declared>
            >
          >
        | Extract<Held, null | undefined>
    : Held | undefined

type Typed<Schema, Held, Declared> = Result<
  TypedValue<InputOf<Schema>, OutputOf<Schema>, Held, Declared>,
  IsNested<Declared> extends true
    ? TypedMembers<InputOf<Schema>, OutputOf<Schema>, Held, Declared>
    : never
>

type Result<Value, Fields> = [Fields] extends [never]
  ? Codec<Value>
  : Codec<Value> & AdaptedSchema<InferState<Fields>>

/** What `fromSchema` gives: a field, which is also a whole definition if the schema is an object. */
export type Adapted<Schema extends StandardSchema> = AdaptedAs<Schema> & {
  /** Private to Querent. */
  readonly '~schema': Schema
}

type AdaptedAs<Schema> = Schema extends { _zod: { def: infer Def } }
  ? Result<
      InferValue<Schema>,
      Def extends { shape: unknown } | { innerType: unknown } | { left: unknown } ? Schema : never
    >
  : Schema extends { _def: unknown }
    ? Result<Zod3Value<Schema>, Zod3Fields<Schema>>
    : Schema extends { kind: 'schema'; '~run': unknown }
      ? Result<ValibotValue<Schema>, ValibotFields<Schema>>
      : Schema extends { t: infer Declared; inferIn: unknown }
        ? Typed<Schema, OutputOf<Schema>, Declared>
        : Typed<Schema, InputOf<Schema>, InputOf<Schema>>
