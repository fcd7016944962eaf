/** Prints one result for each contender, with its ratio to the first. Less is better in every table. */
export function report(
  title: string,
  results: Record<string, number>,
  unit: string,
  scale = 1,
): void {
  const [ours = 1] = Object.values(results)
  console.log(`\n${title}`)
  for (const [name, value] of Object.entries(results)) {
    const shown = value * scale
    const figure = Number.isInteger(shown) ? String(shown) : shown.toFixed(2)
    console.log(
      `  ${name.padEnd(44)}${figure.padStart(10)} ${unit.padEnd(8)}${(value / ours).toFixed(2).padStart(8)}×`,
    )
  }
}

/** Prints times that are in nanoseconds. */
export function reportTimes(title: string, results: Record<string, number>): void {
  report(title, results, 'µs', 1e-3)
}
