import type { Scalar } from './tree'

/** Which texts become other values. By default all stay text. */
export interface ScalarOptions {
  /** Reads a number that would be written back the same: `007`, `1.50` and long ids stay text. */
  readonly parseNumbers?: boolean | undefined
  /** Reads `true` and `false`. */
  readonly parseBooleans?: boolean | undefined
  /** `'bare'` reads a key with no `=` as `null`. `true` reads the text `null` so as well. */
  readonly parseNull?: boolean | 'bare' | undefined
}

/** The type of option `Name`, which is `undefined` where it is not given. */
export type OptionOf<Options, Name> = Name extends keyof Options ? Options[Name] : undefined

type WhenOn<Options, Name, Value, On = true> = On extends OptionOf<Options, Name> ? Value : never

/** The single values that text can become under `Options`. */
export type ScalarOf<Options> =
  | string
  | WhenOn<Options, 'parseNumbers', number>
  | WhenOn<Options, 'parseBooleans', boolean>
  | WhenOn<Options, 'parseNull', null, true | 'bare'>

/** The value that `text` stands for. */
export function readScalar(text: string, options: ScalarOptions): Scalar {
  if (options.parseBooleans && (text === 'true' || text === 'false')) return text === 'true'
  if (text === 'null' && options.parseNull && options.parseNull !== 'bare') return null
  if (!options.parseNumbers) return text
  const number = Number(text)
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && String(number) === text ? number : text
}
