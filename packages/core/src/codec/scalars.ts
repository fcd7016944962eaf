import type { FieldType } from './shape'

/** The text form of a value that fits in one pair. Either direction gives `undefined` to refuse. */
export interface Scalar {
  readonly type: FieldType
  /** Completes the sentence "expected …". */
  readonly expected: string
  readonly commaFree?: boolean
  decode(text: string): unknown
  encode(value: unknown): string | undefined
}

const DECIMAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i
// The sign of an offset may be a space, which is what an unescaped `+` decodes to.
const INSTANT =
  /^(\d{4}|[+-]\d{6})[-/](\d\d?)[-/](\d\d?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z| ?([ +-])(\d\d):?(\d\d)?)?)?$/i

const textIf =
  (type: string): Scalar['encode'] =>
  (value) =>
    typeof value === type ? String(value) : undefined

/** Text, exactly as given. */
export const stringScalar: Scalar = {
  type: 'string',
  expected: 'text',
  decode: (text) => text,
  encode: /* @__PURE__ */ textIf('string'),
}

/** A finite decimal number. Past 2^53 digits are lost, so only the exponent form is accepted. */
export const numberScalar: Scalar = {
  type: 'number',
  expected: 'a number such as 1234.5, below 2^53',
  commaFree: true,
  decode(text) {
    const value = Number(text)
    const isHeld = Math.abs(value) < 2 ** 53 || (Number.isFinite(value) && /e/i.test(text))
    return isHeld && DECIMAL.test(text) ? value : undefined
  },
  encode(value) {
    if (typeof value !== 'number') return
    if (Object.is(value, -0)) return '-0'
    return Math.abs(value) < 2 ** 53 ? `${value}` : value.toExponential()
  },
}

/** A whole number of any length. */
const bigintScalar: Scalar = {
  type: 'bigint',
  expected: 'a whole number',
  commaFree: true,
  decode: (text) => (/^[+-]?\d+$/.test(text.trim()) ? BigInt(text) : undefined),
  encode: /* @__PURE__ */ textIf('bigint'),
}

/** `true` or `false`, and the words that forms and people use for them. */
export const booleanScalar: Scalar = {
  type: 'boolean',
  expected: 'true or false',
  commaFree: true,
  decode(text) {
    if (text === 'true' || /^\s*(?:true|1|yes|on)\s*$/i.test(text)) return true
    return /^\s*(?:false|0|no|off)\s*$/i.test(text) ? false : undefined
  },
  encode: /* @__PURE__ */ textIf('boolean'),
}

/** An instant, year first. With no offset it is UTC, so that no time zone changes a link. */
export const dateScalar: Scalar = {
  type: 'date',
  expected: 'a real date, year first, such as 2026-03-01',
  commaFree: true,
  decode(text) {
    const [, year, month = '', day = '', time = '00:00', sign, hours = '00', minutes = '00'] =
      INSTANT.exec(text.trim()) ?? []
    const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
    // `Date` turns 30 February into 2 March instead of refusing it.
    if (!new Date(date).toJSON()?.startsWith(date)) return
    const instant = new Date(`${date}T${time}${sign === '-' ? '-' : '+'}${hours}:${minutes}`)
    return instant.toJSON() ? instant : undefined
  },
  encode: (value) => (value instanceof Date ? value.toISOString() : undefined),
}

/** The built-in scalars. */
export const scalarsByType: Readonly<Record<string, Scalar | undefined>> = {
  string: stringScalar,
  number: numberScalar,
  bigint: bigintScalar,
  boolean: booleanScalar,
  date: dateScalar,
}

/** One of a fixed set of values: exact, or else trimmed and in any case if only one fits. */
export function enumScalar(options: readonly unknown[]): Scalar {
  const texts = options.map(String)
  const loosely = (text: unknown): string => String(text).trim().toLowerCase()
  return {
    type: 'enum',
    expected: texts.join('') ? `one of ${texts.join(', ')}` : 'no text',
    commaFree: !texts.join('').includes(','),
    decode(text) {
      const index = texts.indexOf(text)
      if (index >= 0) return options[index]
      const wanted = loosely(text)
      const fits = options.filter((option) => loosely(option) === wanted)
      return fits.length === 1 ? fits[0] : undefined
    },
    encode: (value) => texts[options.indexOf(value)],
  }
}
