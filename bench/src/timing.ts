import { do_not_optimize, measure } from 'mitata'

const ROUNDS = 25

/**
 * Nanoseconds for one call of each contender, over inputs that rotate so that no cache can win.
 * They take turns, and each keeps its best round's median, so a busy moment counts against nobody.
 */
export async function race<Input>(
  inputs: readonly Input[],
  contenders: Record<string, (input: Input) => unknown>,
  milliseconds = 20,
): Promise<Record<string, number>> {
  const best: Record<string, number> = {}
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const pass = (): void => {
        for (const input of inputs) do_not_optimize(run(input))
      }
      const { p50 } = await measure(pass, {
        min_cpu_time: milliseconds * 1e6,
        min_samples: 3,
        batch_threshold: 0,
      })
      best[name] = Math.min(best[name] ?? Number.POSITIVE_INFINITY, p50 / inputs.length)
    }
  }
  return best
}

/** The middle value. */
export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN
}
