import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { LISTINGS } from './listings'
import { report } from './report'

const importsOf = (name: string): string => `export * from '../imports/${name}.js'`

/** The imports whose sizes `npm run size` holds. */
const IMPORTS = {
  'mini: defineQuery and five builders': importsOf('mini-define-query'),
  'mini: with the provider and two hooks': importsOf('mini-hooks'),
  'main: defineQuery': importsOf('define-query'),
  'main: with the provider and two hooks': importsOf('hooks'),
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
  const listings = Object.entries(LISTINGS).map(([name, { definition, hooks, provider }]) => [
    name,
    [definition, hooks, provider, 'export { Provider, useAll, useOne }'].join('\n'),
  ])
  report('A listing under esbuild', await sizesOf(Object.fromEntries(listings)), 'B')
  report('The imports alone', await sizesOf(IMPORTS), 'B')
}

async function sizesOf(imports: Record<string, string>): Promise<Record<string, number>> {
  const sizes: Record<string, number> = {}
  for (const [name, contents] of Object.entries(imports)) sizes[name] = await gzippedSize(contents)
  return sizes
}
