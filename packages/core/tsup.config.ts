import { defineConfig } from 'tsup'
import { chunkPerModule } from '../../scripts/chunk-per-module'
import { guardProcess } from '../../scripts/guard-process'

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    node: 'src/node.ts',
    mini: 'src/mini.ts',
    fields: 'src/fields/index.ts',
    query: 'src/query/index.ts',
    url: 'src/url/index.ts',
    'json-api': 'src/json-api/index.ts',
    standard: 'src/standard/index.ts',
    internal: 'src/internal.ts',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  tsconfig: 'tsconfig.build.json',
  esbuildPlugins: [
    chunkPerModule([
      'src/codec',
      'src/features',
      'src/fields',
      'src/history',
      'src/schema',
      'src/store',
      'src/wire',
    ]),
  ],
  plugins: [guardProcess],
  dts: true,
  splitting: true,
  clean: true,
})
