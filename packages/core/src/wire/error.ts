/** Why a link was not read as written, or why a write was refused. */
export type IssueCode =
  | 'invalid-text'
  | 'invalid-value'
  | 'broken-rule'
  | 'not-reversible'
  | 'unknown-field'
  | 'async-schema'
  | 'too-large'
  | 'migration-failed'
  | 'storage-failed'
  | 'unknown-preset'
  | 'watcher-failed'

/** One thing that is wrong with a link or a write. */
export interface QueryIssue {
  readonly code: IssueCode
  /** Where it is in the state, such as `['price', 'min']`. Empty when no one field is at fault. */
  readonly path: readonly (string | number)[]
  /** The URL key, as the link spells it. Empty when no one key is at fault. */
  readonly key: string
  /** The decoded text at fault. Empty when there is none. */
  readonly text: string
  /** Names the key, the text and what was expected. */
  readonly message: string
  /** What was expected, alone. For a refinement it is the schema's own message, fit for a form. */
  readonly reason: string
}

/** The stable `code` of a {@link QueryError}. */
export type ErrorCode =
  | IssueCode
  | 'invalid-default'
  | 'duplicate-key'
  | 'unsupported-type'
  | 'async-transaction'
  | 'no-provider'

/**
 * Thrown for mistakes in a program: a definition that cannot work, or values that cannot be written.
 *
 * @example
 * try {
 *   filters.stringify({ page: 0 })
 * } catch (error) {
 *   if (error instanceof QueryError) console.log(error.code, error.issues)
 * }
 */
export class QueryError extends Error {
  override name = 'QueryError'

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly issues: readonly QueryIssue[] = [],
  ) {
    super(message)
  }
}

/** An issue about a link or a write as a whole, which no one key caused. */
export type GeneralIssue = QueryIssue & { readonly path: [] }

/** Makes a {@link GeneralIssue}. */
export function generalIssue(code: IssueCode, message: string): GeneralIssue {
  return { code, path: [], key: '', text: '', message, reason: message }
}
