/** Warns of each option that is not among `known`. Call it in development alone. */
export function warnOfUnknownOptions(
  options: object | undefined,
  known: readonly string[],
  owner: string,
): void {
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value === undefined || known.includes(name)) continue
    console.warn(`[querent] "${name}" is not an option of ${owner}, so it has no effect.`)
  }
}
