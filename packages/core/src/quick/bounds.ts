import type { ZodSchema } from '../schema/zod-schema'

/** The definition of one of zod's checks. Each kind has only some of these. */
interface CheckDef {
  check?: string
  format?: string
  value?: unknown
  minimum?: number
  maximum?: number
}

/**
 * A test that spares the call to zod for a number or a text that is well within a schema's bounds.
 * `false` means only that zod must judge. There is none for a schema that checks anything else.
 */
export function withinBounds({
  _zod: { def },
}: ZodSchema): ((value: unknown) => boolean) | undefined {
  let above = Number.NEGATIVE_INFINITY
  let below = Number.POSITIVE_INFINITY
  let isWhole = false
  const checks = (def.checks ?? []).map((check) => check._zod.def)
  for (const each of (def.format ? [def, ...checks] : checks) as CheckDef[]) {
    const { check, format, value, minimum = 0, maximum = 0 } = each
    if (check === 'number_format' && format === 'safeint') isWhole = true
    else if (check === 'greater_than' && typeof value === 'number') above = Math.max(above, value)
    else if (check === 'less_than' && typeof value === 'number') below = Math.min(below, value)
    // Some versions of zod count code points, each of which may be two units.
    else if (check === 'min_length') above = Math.max(above, 2 * (minimum - 1))
    else if (check === 'max_length') below = Math.min(below, maximum + 1)
    else return
  }
  if (def.type === 'string') {
    return (text) => (text as string).length > above && (text as string).length < below
  }
  if (def.type !== 'number') return
  return (value) =>
    (value as number) > above &&
    (value as number) < below &&
    (!isWhole || Number.isSafeInteger(value))
}
