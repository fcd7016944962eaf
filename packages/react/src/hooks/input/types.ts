import type { QueryIssue, UpdateOptions } from '@querent/core'
import type { QueryDraft } from '../use-query-draft'

/** Options of `useQueryInput`, beside those for its writes. */
export interface InputOptions<State = unknown, Choice = unknown> extends UpdateOptions {
  /** Makes the control one choice: a radio button, or a checkbox of a list. */
  value?: Choice
  /** The result of `useQueryDraft`. Edits go there, and not to the URL. */
  draft?: QueryDraft<State>
}

/** What a `value` option can be: an item of a list, or else a value of the field. */
export type ChoiceOf<Value> = Value extends readonly (infer Item)[] | ReadonlySet<infer Item>
  ? Item
  : Value

/** The props that every control gets. The functions keep one identity. */
export type CommonProps = {
  /** The URL key, so that a GET form works before hydration. */
  readonly name: string
  readonly 'aria-invalid': boolean
  /** Takes an event, or a bare value as component libraries give it. */
  onChange(eventOrValue: unknown): void
  onInput(event: unknown): void
  onBlur(event?: unknown): void
  onKeyDown(event: unknown): void
}

type ShownAs<Value, Choice> = [Choice] extends [never]
  ? [NonNullable<Value>] extends [boolean]
    ? { readonly checked: boolean }
    : [NonNullable<Value>] extends [readonly unknown[] | ReadonlySet<unknown>]
      ? { readonly value: string | readonly string[] }
      : { readonly value: string }
  : { readonly checked: boolean; readonly value: string }

/** What `useQueryInput` gives for a field of type `Value`. */
export interface QueryControl<Value = string, Choice = never> {
  /** Spread these on an `input`, a `textarea` or a `select`. */
  readonly props: CommonProps & ShownAs<Value, Choice>
  /** Why what the control shows is not in the state. */
  readonly issue: QueryIssue | undefined
}
