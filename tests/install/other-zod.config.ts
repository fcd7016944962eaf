// Runs the core's own tests on the zod that is installed in the folder `ZOD_PROJECT`.
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { defineConfig } from 'vitest/config'

const require = createRequire(join(process.env.ZOD_PROJECT ?? '', 'package.json'))
const zod = dirname(require.resolve('zod/package.json'))

export default defineConfig({
  root: join(import.meta.dirname, '../../packages/core'),
  resolve: {
    alias: [
      { find: /^zod$/, replacement: join(zod, 'index.js') },
      { find: /^zod\/mini$/, replacement: join(zod, 'mini/index.js') },
    ],
  },
  test: { include: ['src/{schema,store}/*.test.ts'], restoreMocks: true, testTimeout: 120_000 },
})
