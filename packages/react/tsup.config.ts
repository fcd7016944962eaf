import { defineConfig, type Options } from 'tsup'
import { chunkPerModule } from '../../scripts/chunk-per-module'
import { guardProcess } from '../../scripts/guard-process'

const USE_CLIENT = '"use client";'

// A server component can call nothing from a file that has the directive, and must be able to call
// `defineTable`. So `table` has none, and re-exports its hook from `table-client`, which has.
const hookInOwnFile: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'hook-in-own-file',
  setup({ onResolve, initialOptions }) {
    const path = `./table-client${initialOptions.outExtension?.['.js']}`
    onResolve({ filter: /^\.\/use-query-table$/ }, () => ({ path, external: true }))
  },
}
const tableOnServers = {
  name: 'table-on-servers',
  renderChunk: (code: string, { path }: { path: string }) => ({
    code: /[\\/]table\.c?js$/.test(path) ? code.replace(USE_CLIENT, '') : code,
  }),
}

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    adapter: 'src/routers/adapter.tsx',
    devtools: 'src/devtools/index.tsx',
    mini: 'src/mini.ts',
    next: 'src/routers/next/app.tsx',
    'next-pages': 'src/routers/next/pages.tsx',
    nuqs: 'src/nuqs/index.tsx',
    'react-router': 'src/routers/react-router/index.tsx',
    table: 'src/table/index.ts',
    'table-client': 'src/table/use-query-table.ts',
    'tanstack-router': 'src/routers/tanstack/index.tsx',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  tsconfig: 'tsconfig.build.json',
  banner: { js: USE_CLIENT },
  esbuildPlugins: [
    hookInOwnFile,
    chunkPerModule(['src/hooks', 'src/provider', 'src/routers/common']),
  ],
  plugins: [guardProcess, tableOnServers],
  dts: true,
  clean: true,
})
