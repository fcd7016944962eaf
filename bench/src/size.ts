import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { report } from './report'

const DEFINE = "export { defineQuery } from '@querent/core'"
const HOOKS = `${DEFINE}; export { QueryProvider, useQueryParam, useQueryState } from '@querent/react'`
const NUQS = `export { parseAsInteger, parseAsString, useQueryState } from 'nuqs'
  export { NuqsAdapter } from 'nuqs/adapters/react'`
const ZOD = `import * as z from 'zod'
  export const schema = z.object({ q: z.string().default(''), page: z.int().min(1).default(1) })`
const ZOD_MINI = `import * as z from 'zod/mini'
  export const schema = z.object({ q: z._default(z.string(), ''), page: z._default(z.int().check(z.minimum(1)), 1) })`

async function gzippedSize(contents: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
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
    'Querent, defineQuery alone': DEFINE,
    'nuqs: a hook, two parsers and an adapter': NUQS,
  }
  const sizes: Record<string, number> = {}
  for (const [name, contents] of Object.entries(imports)) sizes[name] = await gzippedSize(contents)
  report('Provider, both state hooks and defineQuery', sizes, 'B')
}
