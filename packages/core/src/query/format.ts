import { QueryError } from '../wire/error'
import { MAX_DEPTH, MAX_LENGTH, MAX_PAIRS } from '../wire/limits'
import type { Nesting } from '../wire/path'

/** How a list is written: `a=1&a=2`, `a[]=1`, `a[0]=1`, `a=1,2`, or joined by `arraySeparator`. */
export type ArrayFormat = 'repeat' | 'bracket' | 'index' | 'comma' | 'separator'

/** How large a query may be. Past a limit, a `QueryError` with the code `too-large` is thrown. */
export interface Limits {
  /** Characters of query text. Default: 1,000,000. */
  readonly length?: number | undefined
  /** Default: 10,000. */
  readonly pairs?: number | undefined
  /** Levels below the top: `a[b][c]` has two. Default: 32. */
  readonly depth?: number | undefined
}

/** The options that `parse` and `stringify` share. Give both the same. */
export interface FormatOptions {
  /** Objects as `price[min]` or `price.min`. Default: none, so keys are plain text. */
  readonly nesting?: Nesting | undefined
  /** Default: `'repeat'`. */
  readonly arrayFormat?: ArrayFormat | undefined
  /** The character between items with `arrayFormat: 'separator'`. Default: `,`. */
  readonly arraySeparator?: string | undefined
  /** An empty list is the bare key `a[]`. By default it is left out. */
  readonly emptyLists?: boolean | undefined
  /** What stands between pairs. Default: `&`. */
  readonly separator?: string | undefined
  /** What stands between a key and its value. Default: `=`. */
  readonly keyValueSeparator?: string | undefined
  readonly limits?: Limits | undefined
}

/** {@link FormatOptions}, checked and with their defaults. */
export interface Format {
  readonly nesting: Nesting | undefined
  readonly arrayFormat: ArrayFormat
  readonly arraySeparator: string
  readonly separator: string
  readonly keyValueSeparator: string
  readonly hasOwnSeparators: boolean
  readonly maxLength: number
  readonly maxPairs: number
  readonly maxDepth: number
}

const ARRAY_FORMATS: readonly ArrayFormat[] = ['repeat', 'bracket', 'index', 'comma', 'separator']
const STARTS_WITH_PUNCTUATION = /^(?![\da-z%])[ -~]/i

/** Checks the options and fills in their defaults. */
export function resolveFormat(options: FormatOptions): Format {
  const { nesting, arrayFormat, separator = '&', keyValueSeparator = '=', limits } = options
  const arraySeparator = options.arraySeparator ?? ','
  const hasOwnSeparators = separator !== '&' || keyValueSeparator !== '='
  if (nesting !== undefined) checkChoice('nesting', nesting, ['bracket', 'dot'])
  if (arrayFormat !== undefined) checkArrayFormat(arrayFormat)
  if (hasOwnSeparators) checkSeparators(separator, keyValueSeparator)
  if (arraySeparator !== ',') checkArraySeparator(arraySeparator)
  if (limits) checkLimits(limits)
  return {
    nesting,
    arrayFormat: arrayFormat ?? 'repeat',
    arraySeparator,
    separator,
    keyValueSeparator,
    hasOwnSeparators,
    maxLength: limits?.length ?? MAX_LENGTH,
    maxPairs: limits?.pairs ?? MAX_PAIRS,
    maxDepth: limits?.depth ?? MAX_DEPTH,
  }
}

/** Refuses an option that is none of its choices, which would otherwise act as the default. */
export function checkChoice(option: string, given: string, choices: readonly string[]): void {
  if (choices.includes(given)) return
  throw new QueryError('invalid-value', `${option} is "${given}". Use ${choices.join(', ')}`)
}

/** Refuses an option that is given and is no function, which would fail at the first pair, or never. */
export function checkFunction(option: string, given: unknown): void {
  if (!given || typeof given === 'function') return
  throw new QueryError('invalid-value', `${option} must be a function`)
}

function checkLimits(limits: Limits): void {
  const isCount = (limit: unknown): boolean => Number(limit ?? 0) >= 0
  if (typeof limits === 'object' && Object.values(limits).every(isCount)) return
  throw new QueryError('invalid-value', 'limits holds numbers from 0 up: length, pairs and depth')
}

/** Refuses an unknown list format. */
export function checkArrayFormat(arrayFormat: ArrayFormat): void {
  checkChoice('arrayFormat', arrayFormat, ARRAY_FORMATS)
}

// Letters, digits and `%` make up escapes, so text could not be told from such a separator.
function checkSeparators(a: string, b: string): void {
  if (isPunctuation(a) && isPunctuation(b) && !a.includes(b) && !b.includes(a)) return
  throw new QueryError(
    'invalid-value',
    'separator and keyValueSeparator must be texts that differ, and start with ASCII punctuation other than %',
  )
}

function checkArraySeparator(separator: string): void {
  if (isPunctuation(separator) && separator.length === 1) return
  throw new QueryError(
    'invalid-value',
    'arraySeparator must be one ASCII punctuation character other than %',
  )
}

function isPunctuation(separator: unknown): boolean {
  return typeof separator === 'string' && STARTS_WITH_PUNCTUATION.test(separator)
}

/** The error for a query that is past one limit. */
export function overLimit(limit: number, unit: 'characters' | 'pairs' | 'levels'): QueryError {
  return new QueryError('too-large', `The query is over the limit of ${limit} ${unit}`)
}

/** What stands between a list's items, or `undefined` where each item is a pair. */
export function joinerOf(arrayFormat: ArrayFormat, format: Format): string | undefined {
  if (arrayFormat === 'separator') return format.arraySeparator
  return arrayFormat === 'comma' ? ',' : undefined
}
