import { QueryError } from './error'
import { percent } from './escape'

/**
 * Hides the separator's first character inside an item, as text such as `%2C`. So that one must be
 * no letter, digit or `%`.
 */
export function hideSeparator(item: string, separator: string): string {
  const hidden = percent(separator)
  return item
    .replaceAll('%25', '%2525')
    .replaceAll(hidden, `%25${hidden.slice(1)}`)
    .replaceAll(separator.charAt(0), hidden)
}

/** Joins any texts so that {@link splitItems} gives them back. */
export function joinItems(items: readonly string[], separator: string): string {
  return items.map((item) => hideSeparator(item, separator)).join(separator)
}

/** The inverse of {@link joinItems}. */
export function splitItems(text: string, separator: string): string[] {
  return text
    .split(separator)
    .map((item) => item.replaceAll(percent(separator), separator.charAt(0)).replaceAll('%25', '%'))
}

/** Throws for a separator that cannot be hidden: an escape is made of `%`, digits and letters. */
export function assertSeparator(separator: string, name: string): void {
  if (/^[^%\dA-Za-z\ud800-\udfff]/.test(separator)) return
  throw new QueryError(
    'unsupported-type',
    `The separator of "${name}" must start with a space or a punctuation mark other than %.`,
  )
}
