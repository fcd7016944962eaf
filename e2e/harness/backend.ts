import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'

/** The data source of one test. Loaders and server components ask it for `a:1`, `b:2` and so on. */
export interface Backend {
  readonly port: number
  readonly calls: string[]
  /** Leaves calls for `data` unanswered until the function that it returns is called. */
  hold(data: string): () => void
  close(): void
}

export async function startBackend(): Promise<Backend> {
  const calls: string[] = []
  const gates = new Map<string, Promise<void>>()
  const releases: (() => void)[] = []
  const server = createServer(async ({ url = '' }, response) => {
    calls.push(url.slice(1))
    await gates.get(url.slice(1))
    response.writeHead(200, { 'access-control-allow-origin': '*', connection: 'close' }).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    port: (server.address() as AddressInfo).port,
    calls,
    hold(data) {
      gates.set(data, new Promise((resolve) => releases.push(resolve)))
      return releases.at(-1) as () => void
    },
    close() {
      for (const release of releases) release()
      server.close()
    },
  }
}
