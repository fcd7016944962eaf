/** Prints a Markdown table of each contender's result, with its ratio to the first. */
export function report(
  title: string,
  results: Record<string, number>,
  unit: string,
  scale = 1,
): void {
  const [ours = 1] = Object.values(results)
  const width = Math.max(title.length, ...Object.keys(results).map((name) => name.length))
  const printRow = (name: string, figure: string, ratio: string): void =>
    console.log(`| ${name.padEnd(width)} | ${figure.padStart(9)} | ${ratio.padStart(8)} |`)
  console.log()
  printRow(title, unit, 'Ratio')
  printRow('---', '--:', '--:')
  for (const [name, value] of Object.entries(results)) {
    const shown = value * scale
    const figure = Number.isInteger(shown) ? shown.toLocaleString('en') : shown.toFixed(2)
    printRow(name, figure, `${(value / ours).toFixed(2)}×`)
  }
}

/** Prints times that are in nanoseconds. */
export function reportTimes(title: string, results: Record<string, number>): void {
  report(title, results, 'µs', 1e-3)
}
