/** A debounce that lasts until the test ends it. */
export const LONG = 987_654
