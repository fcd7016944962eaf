import { type GeneralIssue, generalIssue } from './error'

/** The longest query text, in characters. */
export const MAX_LENGTH = 1_000_000

/** The most pairs in one query. */
export const MAX_PAIRS = 10_000

/** The most segments that may follow the root of a key: `a[b][c]` has two. */
export const MAX_DEPTH = 32

/** A query of more characters than this is too long for some servers. */
export const LONG_LINK = 2000

/** The issue for a query that is past one of the limits. */
export function tooLarge(): GeneralIssue {
  return generalIssue(
    'too-large',
    `The query is over ${MAX_LENGTH} characters, ${MAX_PAIRS} pairs or ${MAX_DEPTH} levels`,
  )
}
