import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { poll } from './poll'

/** The data source of one test. Loaders ask it for `a:1` and so on, and actions for `act:cookie`. */
export interface Backend {
  readonly port: number
  readonly calls: string[]
  /** How often the data has changed. A call gives the version that it found when it came in. */
  version: number
  /** How many calls have no answer yet. */
  open: number
  /** What each answer waits for, besides any hold. */
  delay(): Promise<unknown>
  /** Leaves matching calls unanswered until the function that it returns is called. */
  hold(name: string | RegExp): () => void
  /** Waits until this call has come in. */
  expectCall(name: string): Promise<void>
  close(): void
}

interface Gate {
  name: string | RegExp
  opened: Promise<void>
  open(): void
}

const CHANGES = ['act:revalidate', 'act:cookie']

export async function startBackend(): Promise<Backend> {
  const gates: Gate[] = []
  const server = createServer(async ({ url = '' }, response) => {
    const call = url.slice(1)
    const { version } = backend
    backend.calls.push(call)
    backend.open++
    const held = gates.filter(({ name }) =>
      name instanceof RegExp ? name.test(call) : name === call,
    )
    await Promise.all([backend.delay(), ...held.map(({ opened }) => opened)])
    if (CHANGES.includes(call)) backend.version++
    backend.open--
    response.writeHead(200, { 'access-control-allow-origin': '*', connection: 'close' })
    response.end(`${version}`)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const backend: Backend = {
    port: (server.address() as AddressInfo).port,
    calls: [],
    version: 0,
    open: 0,
    delay: async () => {},
    hold(name) {
      let open = (): void => {}
      const opened = new Promise<void>((resolve) => {
        open = resolve
      })
      gates.push({ name, opened, open })
      return open
    },
    expectCall: (name) => poll(() => backend.calls).toContain(name),
    close() {
      for (const gate of gates) gate.open()
      server.close()
    },
  }
  return backend
}
