import { editPairs, toParams } from '../wire/edit'
import type { Pair } from '../wire/pairs'
import type { Middleware } from './types'
import type { ResolvedOptions } from './write-options'

/** Passes a write through middleware. Gives the pairs to write, or `undefined` for a veto. */
export function runMiddleware(
  chain: readonly Middleware[],
  before: readonly Pair[],
  after: readonly Pair[],
  options: ResolvedOptions,
): readonly Pair[] | undefined {
  if (!chain.length) return after
  let reached = -1
  const pairs = editPairs(after, (params) => {
    const context = { params, previous: toParams(before), options }
    const run = (index: number): void => {
      if (index <= reached) return
      reached = index
      chain[index]?.(context, () => run(index + 1))
    }
    run(0)
  })
  const isPassed = reached === chain.length
  // The write is decided, so a `next` that comes later must run nothing.
  reached = chain.length
  return isPassed ? pairs : undefined
}
