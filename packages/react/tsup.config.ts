import { defineConfig } from 'tsup'
import { guardProcess } from '../../scripts/guard-process'

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    adapter: 'src/routers/adapter.tsx',
    mini: 'src/mini.ts',
    next: 'src/routers/next/app.tsx',
    'next-pages': 'src/routers/next/pages.tsx',
    nuqs: 'src/nuqs/index.tsx',
    'react-router': 'src/routers/react-router/index.tsx',
    'tanstack-router': 'src/routers/tanstack/index.tsx',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  tsconfig: 'tsconfig.build.json',
  banner: { js: '"use client";' },
  plugins: [guardProcess],
  dts: true,
  clean: true,
})
