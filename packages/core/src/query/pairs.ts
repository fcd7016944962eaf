import { QueryError } from '../wire/error'
import { tooLarge } from '../wire/limits'
import { formatWithinLimits, type Pair, parsePairs } from '../wire/pairs'

/** The pairs of query text, each with its bytes. Throws past the limits. */
export function toPairs(search: string): Pair[] {
  return parsePairs(search) ?? refuse()
}

/** Pairs as query text. Throws if that could not be read back. */
export function toSearch(pairs: readonly Pair[]): string {
  return formatWithinLimits(pairs) ?? refuse()
}

function refuse(): never {
  throw new QueryError('too-large', tooLarge().message)
}
