import type { Shape } from '../codec/shape'
import { unknownField } from './errors'
import type { Field, Plan } from './plan'

type Names<Value> = keyof Value & string

/** Whatever has methods, such as a date, a list or an instance of a class, is one value. */
type IsRecord<Value> = Value extends object
  ? [Extract<Value[keyof Value], CallableFunction>] extends [never]
    ? true
    : false
  : false

/** `Left` counts the levels still to go, which keeps a recursive type finite. */
type MemberPath<Value, Left> = Left extends [unknown, ...infer Below]
  ? Value extends unknown
    ? IsRecord<Value> extends true
      ? {
          [Name in Names<Value>]: Name extends `${string}.${string}`
            ? never
            : Name | `${Name}.${MemberPath<Value[Name], Below>}`
        }[Names<Value>]
      : never
    : never
  : never

type LeafPath<State> = {
  [Name in Names<State>]: `${Name}.${MemberPath<State[Name], [1, 2, 3]>}`
}[Names<State>]

/** The name of a field, or a path such as `'price.min'`, which goes up to three levels into one. */
export type Path<State> = (keyof State & string) | LeafPath<State>

type Member<Value, Name> = Value extends object
  ? Name extends keyof Value
    ? Value[Name] | (string extends keyof Value ? undefined : never)
    : undefined
  : undefined

type MemberValue<Value, Rest> = Rest extends `${infer Name}.${infer Deeper}`
  ? MemberValue<Member<Value, Name>, Deeper>
  : Member<Value, Rest>

/** The type at a {@link Path}. A field whose own name has a dot wins over a path. */
export type PathValue<State, At extends string> = At extends `${string}.${string}`
  ? DottedValue<State, At>
  : State[At & keyof State]

// Apart from a plain name, whose type must resolve in code that is generic over the state.
type DottedValue<State, At extends string> = At extends keyof State
  ? State[At]
  : {
      [Name in Names<State>]: At extends `${Name}.${infer Rest}`
        ? MemberValue<State[Name], Rest>
        : never
    }[Names<State>]

/** Splits a path into the longest field name that it starts with, and the members below that. */
export function pathOf(
  { fields }: { readonly fields: Pick<ReadonlySet<string>, 'has'> },
  path: string,
): [field: string, ...members: string[]] {
  for (let end = path.length; end > 0; end = path.lastIndexOf('.', end - 1)) {
    const name = path.slice(0, end)
    if (fields.has(name)) return [name, ...path.slice(end).split('.').slice(1)]
  }
  return [path]
}

/** The field that a path starts with. */
export function fieldAt(plan: Plan, path: string): Field | undefined {
  return plan.fields.get(pathOf(plan, path)[0])
}

/** Throws unless a path starts with a field. In development, its members must be known too. */
export function assertPath(plan: Plan, path: string): void {
  const field = fieldAt(plan, path)
  if (
    !field ||
    (process.env.NODE_ENV !== 'production' && !mayHave(field.shape, pathOf(plan, path).slice(1)))
  ) {
    throw unknownField(path)
  }
}

function mayHave(shape: Shape, [name, ...rest]: readonly string[]): boolean {
  if (name === undefined) return true
  if (!shape.members) return !['number', 'bigint', 'boolean', 'date', 'enum'].includes(shape.type)
  return shape.members.some((member) => member.name === name && mayHave(member.shape, rest))
}
