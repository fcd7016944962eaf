import { stringScalar } from '../codec/scalars'
import { type BuilderOptions, between, type Defaulted, type Field, scalarField } from './field'

/** What {@link string} takes. Lengths are in code points, so an emoji such as 😀 counts once. */
export interface StringOptions extends BuilderOptions<string> {
  minLength?: number
  maxLength?: number
}

/**
 * Text, exactly as the link has it.
 *
 * @example
 * const q = f.string({ default: '', maxLength: 100 })
 */
export function string(options: StringOptions & Defaulted<string>): Field<string>
export function string(options?: StringOptions): Field<string | undefined>
export function string({ minLength, maxLength, ...options }: StringOptions = {}): Field<unknown> {
  return scalarField(stringScalar, options, (text) =>
    between([...text].length, minLength, maxLength, ' characters'),
  )
}
