/** Shallow or not, debounced or not. */
export const WRITES = [
  ['shallow', { shallow: true }],
  ['loading', { shallow: false }],
  ['debounced shallow', { shallow: true, debounce: 5 }],
  ['debounced loading', { shallow: false, debounce: 5 }],
]

/** Gives a write from {@link WRITES} the time to go wrong. No test depends on its being enough. */
export const pause = () => new Promise((resolve) => setTimeout(resolve, 20))
