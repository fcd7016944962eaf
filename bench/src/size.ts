import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { report } from './report'

const DEFINE = "export * from '../imports/define-query.js'"
const HOOKS = "export * from '../imports/hooks.js'"
const NUQS = `export { parseAsInteger, parseAsString, useQueryState } from 'nuqs'
  export { NuqsAdapter } from 'nuqs/adapters/react'`
const ZOD = `import * as z from 'zod'
  export const schema = z.object({ q: z.string().default(''), page: z.int().min(1).default(1) })`
const ZOD_MINI = `import * as z from 'zod/mini'
  export const schema = z.object({ q: z._default(z.string(), ''), page: z._default(z.int().check(z.minimum(1)), 1) })`

/** Each adds one layer to those before it, so the differences say where the bytes go. */
const LAYERS = {
  'defineQuery: wire, codec and schema': DEFINE,
  'and the store': `${DEFINE}; export { createQueryStore } from '@querent/core'`,
  'and the browser history': `${DEFINE}; export { browserHistory, createQueryStore } from '@querent/core'`,
  'and the provider and hooks': HOOKS,
}

async function gzippedSize(contents: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    logLevel: 'error',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length
}

/** Bundle sizes: esbuild, minified, gzipped, for production, with React left out. */
export async function benchSize(): Promise<void> {
  const imports = {
    'Querent, with plain defaults': HOOKS,
    'Querent and zod/mini': `${HOOKS}\n${ZOD_MINI}`,
    'Querent and zod': `${HOOKS}\n${ZOD}`,
    'nuqs: a hook, two parsers and an adapter': NUQS,
  }
  report('Provider, both state hooks and defineQuery', await sizesOf(imports), 'B')
  report('Where the bytes go', await sizesOf(LAYERS), 'B')
}

async function sizesOf(imports: Record<string, string>): Promise<Record<string, number>> {
  const sizes: Record<string, number> = {}
  for (const [name, contents] of Object.entries(imports)) sizes[name] = await gzippedSize(contents)
  return sizes
}
