import { type Check, type Complaint, checkedShape } from '../codec/check'
import { withDefault } from '../codec/defaults'
import { equal, isPlainObject, own } from '../codec/equality'
import { refuse } from '../codec/faults'
import type { Shape } from '../codec/shape'
import { attempt, blankIsAbsent, singleShape } from '../codec/single'
import { MAX_DEPTH, MAX_PAIRS } from '../wire/limits'
import { foreignSchema } from './errors'
import type { JsonField } from './infer'
import { checkOf, encodeWith, hasDefault, isZod, withOwnShape, type ZodSchema } from './zod'

/** For each type that JSON lacks: how to rebuild it from what {@link toJson} wrote. */
const REVIVERS: Readonly<Record<string, (data: unknown) => unknown>> = {
  date: (text) =>
    typeof text === 'string' && /^[+-]?\d{4,6}-.+Z$/.test(text) ? new Date(text) : undefined,
  bigint: (text) => (typeof text === 'string' && /^-?\d+$/.test(text) ? BigInt(text) : undefined),
  set: (items) => (Array.isArray(items) ? new Set(items) : undefined),
}

/**
 * Puts any value in one key, as JSON. The result is still a zod schema, so it fits in `z.object`.
 * Dates, bigints and sets are rebuilt where the schema asks for them.
 *
 * @example
 * const view = defineQuery({ box: json(z.object({ x: z.number(), y: z.number() })) })
 * view.parse('box={"x":1,"y":2}') // { box: { x: 1, y: 2 } }
 */
export function json<Schema extends { readonly _zod: unknown }>(schema: Schema): Schema & JsonField
export function json(schema: unknown): unknown {
  if (!isZod(schema)) throw foreignSchema('The schema of json()')
  return withOwnShape(schema, jsonShape)
}

function jsonShape(schema: ZodSchema, name: string): Shape {
  const check = reviving(checkOf(schema))
  const text = singleShape({
    type: 'json',
    expected: `JSON that fits its schema, within ${MAX_DEPTH} levels and ${MAX_PAIRS} values`,
    decode: fromJson,
    // A one-way transform cannot run backwards, but its output may still be a fit input.
    encode: (value) => toJson(attempt((output) => encodeWith(schema, output), value) ?? value),
  })
  const shape = blankIsAbsent({
    ...checkedShape(text, check),
    write(value, key, faults) {
      const pairs = text.write(value, key, faults)
      const read = pairs[0] && check(attempt(fromJson, pairs[0].text))
      if (!read || read.error || !isLossy(value, read.data)) return pairs
      return refuse(faults, key, value, 'JSON cannot read it back; use z.codec', 'not-reversible')
    },
  })
  return hasDefault(schema) ? withDefault(shape, check(undefined).data, name) : shape
}

/** Whether a value came back as another. Trimmed text, filled defaults and stripped keys are fine. */
function isLossy(written: unknown, read: unknown): boolean {
  if (written === undefined || read === undefined || equal(written, read)) return false
  if (Array.isArray(written) || isPlainObject(written)) {
    return Object.entries(written).some(([name, part]) => isLossy(part, own(read, name)))
  }
  if (written === null || read === null) return true
  if (typeof written === 'number') return written !== read
  return Object(written).constructor !== Object(read).constructor
}

function toJson(value: unknown): string {
  return JSON.stringify(value, (_name, part) => {
    if (typeof part === 'bigint') return String(part)
    return part instanceof Set ? [...part] : part
  })
}

/** The values inside JSON count as pairs would: a validator spends as much on each. */
function fromJson(text: string): unknown {
  let count = 0
  const data: unknown = JSON.parse(text, (name, part) => {
    count++
    return name === '__proto__' ? undefined : part
  })
  return count > MAX_PAIRS || isDeeperThan(MAX_DEPTH, data) ? undefined : data
}

function isDeeperThan(depth: number, data: unknown): boolean {
  if (typeof data !== 'object' || !data) return false
  return depth === 0 || Object.values(data).some((part) => isDeeperThan(depth - 1, part))
}

/** Validates again after rebuilding each part that was refused for being text or an array. */
function reviving(check: Check): Check {
  return (data) => {
    const holder = { data }
    let verdict = check(data)
    while (verdict.error?.issues.filter((complaint) => revive(holder, complaint)).length) {
      verdict = check(holder.data)
    }
    return verdict
  }
}

function revive(holder: object, complaint: Complaint & { expected?: string }): boolean {
  const path = ['data', ...(complaint.path ?? [])].map(String)
  const name = path.pop() as string
  const parent = path.reduce(own, holder)
  const rebuild = own(REVIVERS, complaint.expected ?? '') as
    | ((data: unknown) => unknown)
    | undefined
  const part = own(parent, name)
  // zod gives the items of a set no path of their own, so a complaint about one points at the set.
  const revived = part instanceof Set ? reviveItems(part, rebuild) : rebuild?.(part)
  return revived !== undefined && Reflect.set(parent as object, name, revived)
}

function reviveItems(
  items: Set<unknown>,
  rebuild?: (data: unknown) => unknown,
): Set<unknown> | undefined {
  const revived = [...items].map((item) => rebuild?.(item))
  return revived.length && !revived.includes(undefined) ? new Set(revived) : undefined
}
