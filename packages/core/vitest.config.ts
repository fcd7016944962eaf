import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    restoreMocks: true,
    testTimeout: 60_000,
    typecheck: { enabled: true, tsconfig: 'tsconfig.type-tests.json' },
  },
})
