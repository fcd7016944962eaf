import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    environment: 'jsdom',
    // Testing Library cleans up after each test only if `afterEach` is a global.
    globals: true,
    restoreMocks: true,
    testTimeout: 60_000,
    typecheck: { enabled: true, tsconfig: 'tsconfig.type-tests.json' },
  },
})
