// @vitest-environment node
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { expect, test } from 'vitest'

const built = fileURLToPath(new URL('../dist/devtools.js', import.meta.url))

/** The code of an app that imports one name of the built entry, less its imports of React. */
async function bundled(name, mode) {
  const app = `import { ${name} } from ${JSON.stringify(built)}; console.log(${name})`
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: [
      { resolveId: (id) => (id === 'app' ? id : null), load: (id) => (id === 'app' ? app : null) },
    ],
    build: { write: false, rollupOptions: { input: 'app', external: /^react/ } },
  })
  return output[0].code.replace(/import[^;]*;/g, '')
}

test('a production bundle keeps only an empty component', async () => {
  const code = await bundled('QueryDevtools', 'production')
  expect(code).toContain('null')
  expect(code.length).toBeLessThan(60)
})

test.each([
  ['QueryDevtools', 'development'],
  ['QueryDevtoolsInProduction', 'production'],
])('%s stays in %s', async (name, mode) => {
  expect(await bundled(name, mode)).toContain('Querent devtools')
})
