// Serves the build: its files where it has them, and else the app.
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { basename, join } from 'node:path'
import { createRequestListener } from '@react-router/node'

const { BASE_PATH: base, PORT: port } = process.env
const client = join(import.meta.dirname, 'dist/client')
const app = createRequestListener({ build: await import('./dist/server/index.js') })

function fileAt(path) {
  if (path.startsWith('/assets/')) return ['text/javascript', join('assets', basename(path))]
  if (path === `${base}/static`) return ['text/html', join(base, 'static/index.html')]
}

createServer((request, response) => {
  const [type, file] = fileAt(request.url.replace(/\?.*/, '')) ?? []
  if (!file) return app(request, response)
  readFile(join(client, file)).then(
    (body) => response.writeHead(200, { 'content-type': type }).end(body),
    () => response.writeHead(404).end(),
  )
}).listen(Number(port), '127.0.0.1')
