// Runs the React package's own tests on the React and routers in the folder `ROUTER_PROJECT`.
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

const importer = join(process.env.ROUTER_PROJECT ?? '', 'package.json')
const BOUND_TO_REACT =
  /^(?:react|react-dom|react-router|@(?:testing-library|tanstack)\/[\w-]+)(?:\/|$)/

export default defineConfig({
  root: join(import.meta.dirname, '../../packages/react'),
  plugins: [
    {
      name: 'other-routers',
      enforce: 'pre',
      resolveId(id) {
        return BOUND_TO_REACT.test(id) ? this.resolve(id, importer) : undefined
      },
    },
  ],
  test: {
    include: ['src/routers/{react-router,tanstack}/*.test.*'],
    // A definition as `validateSearch` needs a newer TanStack Router.
    exclude: ['**/route-definitions.test.*'],
    environment: 'jsdom',
    globals: true,
    restoreMocks: true,
    testTimeout: 120_000,
  },
})
