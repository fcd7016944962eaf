// Browsers allow as few as 100 history calls in 30 seconds, and the app's router shares them.
// A burst of 20 and then one each 400 ms stays under that, and no click ever has to wait.
const BURST = 20
const INTERVAL = 400

/** A budget of history calls. */
export interface Pacer {
  /** Milliseconds until a write of this cost fits the budget. */
  delay(cost: number): number
  spend(cost: number): void
}

/** A full budget. */
export function createPacer(): Pacer {
  let spent = 0
  let spentAt = 0
  // The clock can be set back, which must not count as spending.
  const debt = (): number => Math.max(0, spent - Math.max(0, Date.now() - spentAt) / INTERVAL)
  return {
    delay: (cost) => Math.max(0, debt() + cost - BURST) * INTERVAL,
    spend(cost) {
      spent = Math.min(BURST, debt() + cost)
      spentAt = Date.now()
    },
  }
}
