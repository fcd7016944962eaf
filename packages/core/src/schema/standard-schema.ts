// The parts of Standard Schema and Standard JSON Schema (standardschema.dev) that we use.
import type { Check, Complaint } from '../codec/check'
import { asText } from '../codec/faults'
import { asyncSchema } from './errors'

/** One complaint, as the standard spells it. */
export interface StandardIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** What validation gives. */
export interface StandardResult {
  readonly value?: unknown
  readonly issues?: readonly StandardIssue[] | undefined
}

/** A schema of any library that implements Standard Schema. */
export interface StandardSchema<Input = unknown, Output = unknown> {
  readonly '~standard': {
    readonly vendor: string
    readonly validate: (value: unknown) => StandardResult | PromiseLike<StandardResult>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
    readonly jsonSchema?: { readonly input: (options: { target: 'draft-2020-12' }) => unknown }
  }
}

// How zod 3 says that it met a promise.
const MET_A_PROMISE = /encountered during synchronous parse/

/** A schema as a check. */
export function standardCheck(schema: StandardSchema): Check {
  return toCheck((value) => schema['~standard'].validate(value))
}

/** A validating function as a check. One that throws, or is async, refuses the value. */
export function toCheck(validate: StandardSchema['~standard']['validate']): Check {
  return (value) => {
    try {
      const result = validate(value) as StandardResult
      const promise = [result, result.value].find((part) => part instanceof Promise)
      if (!promise) {
        return result.issues
          ? { error: { issues: Array.from(result.issues, toComplaint) } }
          : { data: result.value }
      }
      // Nobody waits for it, and an unhandled rejection would end a server.
      promise.catch(() => {})
    } catch (error) {
      const message = asText(error)
      if (!MET_A_PROMISE.test(message)) return { error: { issues: [{ message }] } }
    }
    return { code: 'async-schema', error: { issues: [asyncSchema('its schema')] } }
  }
}

/** Whether a function was declared `async`, which shows before it is ever called. */
export function isAsyncFunction(value: unknown): boolean {
  return Object(value)[Symbol.toStringTag] === 'AsyncFunction'
}

function toComplaint(issue: StandardIssue): Complaint {
  return {
    path: Array.from(issue.path ?? [], (step) => (typeof step === 'object' ? step.key : step)),
    // ArkType prints the whole value here, which must not count as a rule reading every field.
    get message() {
      return issue.message
    },
  }
}
