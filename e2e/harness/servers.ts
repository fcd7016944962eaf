import type { PlaywrightTestConfig } from '@playwright/test'
import type { Host } from './hosts'

type Server = Extract<PlaywrightTestConfig['webServer'], { command: string }>

/** `E2E_BUILD=0` serves the last builds: enough when only tests have changed. */
const builds = process.env.E2E_BUILD !== '0'
const timeout = 600_000

const isNext = (host: Host): boolean => host.name.startsWith('next')
const isFramework = (host: Host): boolean => host.name === 'react-router-framework'

function nextServer({ name, mode, port, base }: Host): Server {
  const listen = `--hostname 127.0.0.1 --port ${port}`
  const start = `${builds ? 'next build && ' : ''}next start ${listen}`
  return {
    timeout,
    command: mode === 'production' ? start : `next dev ${listen}`,
    cwd: `hosts/${name}`,
    port,
    env: {
      BASE_PATH: base,
      NEXT_TELEMETRY_DISABLED: '1',
      // `next dev` asks the registry for its latest version, and has no switch for that.
      npm_config_registry: `http://127.0.0.1:${port}/_next/static/`,
    },
  }
}

function frameworkServer({ name, port, base }: Host): Server {
  const command = `${builds ? 'react-router build && ' : ''}node serve.mjs`
  const env = { NODE_ENV: 'production', BASE_PATH: base, PORT: `${port}` }
  return { timeout, command, cwd: `hosts/${name}`, port, env }
}

/** One process builds and serves all of a mode's Vite hosts. */
function viteServers(hosts: Host[], mode: Host['mode']): Server[] {
  const served = hosts.filter((host) => !isNext(host) && !isFramework(host) && host.mode === mode)
  const env = { NODE_ENV: mode, HOSTS: JSON.stringify(served) }
  const command = 'node hosts/vite/serve.mjs'
  return served.slice(-1).map(({ port }) => ({ timeout, command, port, env }))
}

/** What builds and serves these hosts. */
export function serversOf(hosts: Host[]): Server[] {
  return [
    ...viteServers(hosts, 'production'),
    ...viteServers(hosts, 'development'),
    ...hosts.filter(isFramework).map(frameworkServer),
    ...hosts.filter(isNext).map(nextServer),
  ]
}
