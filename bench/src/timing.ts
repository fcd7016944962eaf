import { do_not_optimize } from 'mitata'

const ROUNDS = 20

/**
 * Nanoseconds for one call of each contender, over inputs that rotate so that no cache can win.
 * They take turns, and each keeps its best round's CPU time, so a busy machine counts against nobody.
 */
export async function race<Input>(
  inputs: readonly Input[],
  contenders: Record<string, (input: Input) => unknown>,
  milliseconds = 10,
): Promise<Record<string, number>> {
  const best: Record<string, number> = {}
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const start = cpuTime()
      let calls = 0
      // The clock is slow to read, so the passes between two readings double.
      for (let passes = 1; cpuTime() - start < milliseconds * 1e6; passes *= 2) {
        for (let pass = 0; pass < passes; pass++) {
          for (const input of inputs) do_not_optimize(run(input))
        }
        calls += passes * inputs.length
      }
      best[name] = Math.min(best[name] ?? Number.POSITIVE_INFINITY, (cpuTime() - start) / calls)
    }
  }
  return best
}

/** The nanoseconds of CPU that this process has used. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) * 1000
}

/** The middle value. */
export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN
}
