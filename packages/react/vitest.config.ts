import { fileURLToPath } from 'node:url'
import { configDefaults, defineConfig } from 'vitest/config'

const react18 = fileURLToPath(new URL('test/react-18/node_modules/', import.meta.url))

export default defineConfig({
  test: {
    environment: 'jsdom',
    // Testing Library cleans up after each test only if `afterEach` is a global.
    globals: true,
    restoreMocks: true,
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'react 19',
          env: { REACT_MAJOR: '19' },
          typecheck: { enabled: true, tsconfig: 'tsconfig.type-tests.json' },
        },
      },
      {
        extends: true,
        resolve: {
          alias: [
            {
              find: /^(react|react-dom|react-router[\w.-]*|@(?:testing-library\/react|tanstack\/react-[\w-]+))(?=\/|$)/,
              replacement: `${react18}$1`,
            },
          ],
        },
        test: {
          name: 'react 18',
          env: { REACT_MAJOR: '18' },
          // So that the alias reaches its own import of React.
          server: { deps: { inline: ['nuqs'] } },
          exclude: [...configDefaults.exclude, '**/*.react-19.test.*'],
        },
      },
    ],
  },
})
