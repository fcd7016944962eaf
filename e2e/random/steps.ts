import type { ActionKind } from '../lab/data'

/** Data reads `f`, so it is written with `shallow: false`. Writes of `m` are shallow. */
export interface Write {
  key: 'f' | 'm'
  value: number
  history: 'push' | 'replace'
  isDebounced: boolean
}

/** One thing that the user or the app does. Every number is new, so it can be traced to its step. */
export type Step =
  | ({ type: 'write' } & Write)
  | { type: 'link' | 'push'; page: string; n: number }
  | { type: 'action'; kind: Exclude<ActionKind, 'redirect'> }
  | { type: 'refresh' | 'back' | 'end debounces' }

/** A step, and how long the server takes from then on: milliseconds, or until the round's end. */
export type TimedStep = Step & { server: number | 'held' }

const TYPES = [
  ...(['write', 'write', 'write', 'write', 'write', 'end debounces'] as const),
  ...(['link', 'push', 'back', 'action', 'action', 'refresh'] as const),
]

/** Rounds of steps that follow each other without waiting. The same seed gives the same ones. */
export function roundsOf(seed: number, count: number): TimedStep[][] {
  let state = seed
  // Above the values that make the lab mount a child or suspend.
  let value = 100

  function pick<const Item>(items: readonly Item[]): Item {
    // A Weyl sequence, mixed so that neighbouring seeds have nothing in common.
    state = (state + 0x9e3779b9) | 0
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return items[((bits ^ (bits >>> 16)) >>> 0) % items.length] as Item
  }

  function nextStep(): Step {
    const type = pick(TYPES)
    if (type === 'action') return { type, kind: pick(['revalidate', 'cookie', 'nothing']) }
    if (type === 'link' || type === 'push') return { type, page: pick(['a', 'b']), n: ++value }
    if (type !== 'write') return { type }
    const history = pick(['replace', 'replace', 'push'])
    return {
      type,
      key: pick(['f', 'm']),
      value: ++value,
      history,
      isDebounced: pick([true, false]),
    }
  }

  return Array.from({ length: count }, () =>
    Array.from({ length: pick([2, 3, 4]) }, () => ({
      ...nextStep(),
      server: pick([0, 40, 200, 'held', 'held']),
    })),
  )
}
