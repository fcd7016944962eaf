import { defineConfig, type PlaywrightTestConfig, type Project } from '@playwright/test'
import { findProgram } from '../scripts/programs'
import { type Host, hosts, labelOf } from './harness/hosts'
import type { Options } from './harness/test'

type Server = Extract<PlaywrightTestConfig['webServer'], { command: string }>

// `E2E_HOSTS=next-app,tanstack-dev` builds and runs only those.
const only = process.env.E2E_HOSTS?.split(',')
const unknown = only?.filter((label) => !hosts.map(labelOf).includes(label))
if (unknown?.length) throw new Error(`E2E_HOSTS takes ${hosts.map(labelOf)}, not ${unknown}.`)
const chosen = hosts.filter((host) => only?.includes(labelOf(host)) ?? true)

// Only a failing test waits this long.
const wait = Number(process.env.E2E_WAIT ?? 60_000)

const isNext = (host: Host): boolean => host.name.startsWith('next')
const serverDefaults = { timeout: 600_000 }

function nextServer({ name, mode, port, base }: Host): Server {
  const listen = `--hostname 127.0.0.1 --port ${port}`
  return {
    ...serverDefaults,
    command: mode === 'production' ? `next build && next start ${listen}` : `next dev ${listen}`,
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

function viteServers(mode: Host['mode']): Server[] {
  const served = chosen.filter((host) => !isNext(host) && host.mode === mode)
  const env = { NODE_ENV: mode, HOSTS: JSON.stringify(served) }
  const command = 'node hosts/vite/serve.mjs'
  return served.slice(-1).map(({ port }) => ({ ...serverDefaults, command, port, env }))
}

function projectsOf(host: Host): Project<Options>[] {
  const name = labelOf(host)
  const own = `hosts/${host.name}.spec.ts`
  const testMatch = host.name === 'next-cached' ? own : ['scenarios/*.spec.ts', own]
  // The rate limit is the browser's, and its long waits show nothing new in development mode.
  const testIgnore = host.mode === 'development' ? 'scenarios/rate-limit.spec.ts' : []
  const project = { name, testMatch, testIgnore, use: { host } }
  if (name !== 'plain') return [project]
  for (const setting of ['FIREFOX_PATH', 'WEBKIT_DRIVER_PATH', 'XVFB_RUN_PATH'] as const) {
    findProgram(setting)
  }
  const others = (['firefox', 'webkit'] as const).map((engine) => ({
    ...project,
    name: `plain-${engine}`,
    grep: /@every-engine/,
    use: { host, engine },
  }))
  return [project, ...others]
}

export default defineConfig<Options>({
  forbidOnly: true,
  fullyParallel: true,
  workers: 3,
  retries: 0,
  reporter: 'list',
  timeout: 3 * wait,
  expect: { timeout: wait },
  globalSetup: './harness/warm-up.ts',
  projects: chosen.flatMap(projectsOf),
  webServer: [
    ...viteServers('production'),
    ...viteServers('development'),
    ...chosen.filter(isNext).map(nextServer),
  ],
  use: {
    launchOptions: {
      executablePath: findProgram('CHROMIUM_PATH'),
      args: ['--disable-background-networking', '--disable-gpu'],
      // This switch would turn the history rate limit off.
      ignoreDefaultArgs: ['--disable-ipc-flooding-protection'],
    },
  },
})
