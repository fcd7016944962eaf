import type { Scalar } from './tree'

/** Which texts become other values. By default all stay text. */
export interface ScalarOptions {
  /** Reads a number that would be written back the same: `007`, `1.50` and long ids stay text. */
  readonly parseNumbers?: boolean | undefined
  /** Reads `true` and `false`. */
  readonly parseBooleans?: boolean | undefined
  /** Reads a bare key, and the text `null`, as `null`. */
  readonly parseNull?: boolean | undefined
}

/** The type of option `Name`, which is `undefined` where it is not given. */
export type OptionOf<Options, Name> = Name extends keyof Options ? Options[Name] : undefined

type WhenOn<Options, Name, Value> = true extends OptionOf<Options, Name> ? Value : never

/** The single values that text can become under `Options`. */
export type ScalarOf<Options> =
  | string
  | WhenOn<Options, 'parseNumbers', number>
  | WhenOn<Options, 'parseBooleans', boolean>
  | WhenOn<Options, 'parseNull', null>

/** The value that `text` stands for. */
export function readScalar(text: string, options: ScalarOptions): Scalar {
  if (options.parseBooleans && (text === 'true' || text === 'false')) return text === 'true'
  if (options.parseNull && text === 'null') return null
  if (!options.parseNumbers) return text
  const number = Number(text)
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) === text ? number : text
}
