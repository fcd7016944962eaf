// Builds the page with React's development checks, and serves it on PORT.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { build } from 'vite'

const root = import.meta.dirname
const shared = { root, mode: 'development', configFile: false, logLevel: 'error' }
const rolldownOptions = { input: join(root, 'client.tsx'), output: { entryFileNames: 'client.js' } }
await build({ ...shared, build: { minify: false, rolldownOptions } })
await build({ ...shared, build: { outDir: 'dist/server', ssr: 'render.tsx' } })

const { render } = await import('./dist/server/render.js')
const script = readFileSync(join(root, 'dist/client.js'))

createServer(({ url }, response) => {
  const [type, body] =
    url === '/client.js' ? ['text/javascript', script] : ['text/html', render(url)]
  response.writeHead(200, { 'content-type': type }).end(body)
}).listen(process.env.PORT, '127.0.0.1')
