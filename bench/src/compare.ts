import { deepStrictEqual } from 'node:assert'
import type { Listing } from './links'
import { reportTimes } from './report'
import { race } from './timing'

type Contenders<Input> = Record<string, (input: Input) => unknown>

/** What the platform takes to split a link. */
export const parseFloor: Contenders<string> = {
  'floor: URLSearchParams': (link) => new URLSearchParams(link),
}

/** What the platform takes to write one. */
export const stringifyFloor: Contenders<Listing> = {
  'floor: URLSearchParams'(listing) {
    const params = new URLSearchParams()
    for (const [key, value] of Object.entries(listing)) {
      if (Array.isArray(value)) for (const item of value) params.append(key, item)
      else params.append(key, value)
    }
    return params.toString()
  },
}

/** Races contenders once they have been seen to agree. The floor does less, so it is not compared. */
export async function compare<Input>(
  title: string,
  inputs: readonly Input[],
  contenders: Contenders<Input>,
  floor: Contenders<Input> = {},
): Promise<void> {
  for (const input of inputs) {
    const [ours, ...theirs] = Object.values(contenders).map((run) => meaningOf(run(input)))
    for (const result of theirs) deepStrictEqual(result, ours)
  }
  reportTimes(title, await race(inputs, { ...contenders, ...floor }))
}

/** Libraries differ in how they escape a link and in their results' prototypes. Neither matters. */
function meaningOf(result: unknown): unknown {
  return typeof result === 'string'
    ? [...new URLSearchParams(result)]
    : JSON.parse(JSON.stringify(result))
}
