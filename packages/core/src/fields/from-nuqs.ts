import { summary } from '../codec/check'
import { equal } from '../codec/equality'
import { fail, refuse } from '../codec/faults'
import type { Shape } from '../codec/shape'
import { attempt } from '../codec/single'
import type { FieldOptions } from '../schema/options'
import { QueryError } from '../wire/error'
import { compound } from './compound'
import type { Field } from './field'

/** What we use of a nuqs parser, whether it reads one text or all those of a repeated key. */
interface Parser<Value = unknown> {
  readonly type?: 'single' | 'multi'
  parse(query: never): Value | null
  serialize?(value: never): string | readonly string[]
  eq?(a: never, b: never): boolean
  readonly defaultValue?: unknown
  readonly history?: 'replace' | 'push'
  readonly scroll?: boolean
  readonly shallow?: boolean
  readonly clearOnDefault?: boolean
  readonly throttleMs?: number
  readonly limitUrlUpdates?: { readonly method: 'debounce' | 'throttle'; readonly timeMs: number }
}

type ValueOf<Given> =
  Given extends Parser<infer Value>
    ? NonNullable<Value> | (Given extends { readonly defaultValue: unknown } ? never : null)
    : never

const EXPECTED = 'expected a value that its nuqs parser accepts'

/**
 * A nuqs parser as a field, or each of several. Links, values, defaults and options stay as they
 * are in nuqs, so a missing value is `null`.
 *
 * @example
 * const filters = defineQuery(fromNuqs({ q: parseAsString, page: parseAsInteger.withDefault(1) }))
 */
export function fromNuqs<Given extends Parser>(parser: Given): Field<ValueOf<Given>>
export function fromNuqs<Parsers extends { readonly [Name in keyof Parsers]: Parser }>(
  parsers: Parsers,
): { -readonly [Name in keyof Parsers]: Field<ValueOf<Parsers[Name]>> }
export function fromNuqs(given: object): unknown {
  if (isParser(given)) return fieldOf(given)
  return Object.fromEntries(Object.entries(given).map(([name, each]) => [name, fieldOf(each)]))
}

function isParser(given: unknown): given is Parser {
  return typeof (given as Parser | undefined)?.parse === 'function'
}

function fieldOf(parser: unknown): Field<unknown> {
  return compound({
    '~querent'(_format: unknown, name: string): Shape {
      if (isParser(parser)) return shapeOf(parser)
      throw new QueryError('unsupported-type', `"${name}" is not a nuqs parser.`)
    },
  })
}

/** The default is not validated, since nuqs allows one that its parser would refuse. */
function shapeOf(parser: Parser): Shape {
  const { type, parse, serialize = String, eq, defaultValue = null } = parser
  return {
    type: 'custom',
    required: false,
    fallback: defaultValue,
    options: optionsOf(parser),
    // nuqs's default `eq` is `===`, and the state holds a copy of the default.
    equals: (value, base) =>
      equal(value, base) ||
      (value !== null && base !== null && attempt((a) => eq?.(a, base as never), value as never)),
    read(entries, faults) {
      const texts = entries.map((entry) => entry.text)
      const value = attempt(parse, (type === 'multi' ? texts : texts[0]) as never) ?? undefined
      // Blank text, as an empty form input sends it, is absent and no fault.
      if (value !== undefined || !texts.join('').trim()) return value
      return fail(faults, 'invalid-text', summary(entries), EXPECTED)
    },
    write(value, key, faults) {
      if (value === null) return []
      const texts = [attempt(serialize, value as never)].flat()
      if (!texts.every((text) => typeof text === 'string')) {
        return refuse(faults, key, value, EXPECTED)
      }
      return (texts.length ? texts : ['']).map((text) => ({ key, text }))
    },
  }
}

function optionsOf(parser: Parser): FieldOptions {
  const { history, scroll, shallow, clearOnDefault, throttleMs, limitUrlUpdates: limit } = parser
  const { method, timeMs } = limit ?? { method: 'throttle', timeMs: throttleMs }
  // To nuqs, an infinite time means that the URL is not to be written, even once.
  const timing = { [timeMs === Infinity ? 'debounce' : method]: timeMs }
  return { history, scroll, shallow, keepDefault: clearOnDefault === false, ...timing }
}
