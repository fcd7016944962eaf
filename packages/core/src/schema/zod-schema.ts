import type { Verdict } from '../codec/check'
import type { Outline } from './outline'

/** The union of the definitions that we read. Each `type` has only some of these. */
interface ZodDef {
  type: string
  format?: string
  error?: unknown
  checks?: { _zod: { def: { format?: string; fn?: { [Symbol.toStringTag]?: string } } } }[]
  innerType: ZodSchema
  element?: ZodSchema
  items: ZodSchema[]
  rest?: ZodSchema
  keyType: ZodSchema
  valueType: ZodSchema
  partial?: boolean
  mode?: string
  shape: Record<string, ZodSchema>
  catchall?: ZodSchema
  left: ZodSchema
  right: ZodSchema
  options: ZodSchema[]
  discriminator?: string
  inclusive?: boolean
  /** A getter, which runs a default function each time. */
  defaultValue?: unknown
  catchValue(context: object): unknown
  in: ZodSchema
  out: ZodSchema
  /** Set by `json()`: reads the schema in place of `zodOutline`. */
  '~querent'?: (schema: ZodSchema) => Outline
}

/** A schema of `zod` 4 or `zod/mini`, as far as we use it. */
export interface ZodSchema {
  _zod: { def: ZodDef; values?: Set<unknown>; optin?: string }
  clone(def: object): ZodSchema
  safeParse(value: unknown, context?: object): Verdict
}

/** Whether a value is a schema of zod 4. */
export function isZod(value: unknown): value is ZodSchema {
  return Boolean((value as ZodSchema | undefined)?._zod)
}
