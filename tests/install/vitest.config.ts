import { defineConfig } from 'vitest/config'

const MINUTE = 60_000

export default defineConfig({
  test: {
    include: ['*.test.ts'],
    reporters: 'verbose',
    maxConcurrency: 2,
    // Only to end a hang. Installs wait on the network, and builds on a busy machine.
    testTimeout: 15 * MINUTE,
    hookTimeout: 15 * MINUTE,
  },
})
