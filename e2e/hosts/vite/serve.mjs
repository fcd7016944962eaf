// Builds the Vite hosts in the mode of NODE_ENV, and serves each on its own port.
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'

const mode = process.env.NODE_ENV
const root = import.meta.dirname
const outDir = join(root, 'dist', mode)
const shared = { root, mode, configFile: false, logLevel: 'error' }
const output = { entryFileNames: 'assets/[name].js' }

if (process.env.E2E_BUILD !== '0') {
  await build({
    ...shared,
    build: { outDir, rolldownOptions: { input: join(root, 'client.tsx'), output } },
  })
  await build({ ...shared, build: { outDir: join(outDir, 'server'), ssr: 'render.ts' } })
}
const { render } = await import(pathToFileURL(join(outDir, 'server/render.js')))

async function respond({ name, base }, { url, headers }) {
  if (url.startsWith('/assets/')) {
    return ['text/javascript', await readFile(join(outDir, 'assets', basename(url)))]
  }
  return ['text/html', await render(name, { url, base, cookies: headers.cookie ?? '' })]
}

for (const host of JSON.parse(process.env.HOSTS)) {
  createServer((request, response) =>
    respond(host, request).then(
      ([type, body]) => response.writeHead(200, { 'content-type': type }).end(body),
      (error) => response.writeHead(500, { 'content-type': 'text/plain' }).end(error.stack),
    ),
  ).listen(host.port, '127.0.0.1')
}
