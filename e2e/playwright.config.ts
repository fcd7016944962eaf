import { defineConfig, type Project } from '@playwright/test'
import { findProgram } from '../scripts/programs'
import { type Host, hosts, labelOf } from './harness/hosts'
import { serversOf } from './harness/servers'
import type { Options } from './harness/test'

// `E2E_HOSTS=next-app,tanstack-dev` builds and runs only those.
const only = process.env.E2E_HOSTS?.split(',')
const unknown = only?.filter((label) => !hosts.map(labelOf).includes(label))
if (unknown?.length) throw new Error(`E2E_HOSTS takes ${hosts.map(labelOf)}, not ${unknown}.`)
const chosen = hosts.filter((host) => only?.includes(labelOf(host)) ?? true)

// Only a failing test waits this long.
const wait = Number(process.env.E2E_WAIT ?? 60_000)

function projectsOf(host: Host): Project<Options>[] {
  const name = labelOf(host)
  const own = `hosts/${host.name}{,.*}.spec.ts`
  const testMatch = host.name === 'next-cached' ? own : ['scenarios/**/*.spec.ts', own]
  // These are many or long, and about the browser and the router more than about React's checks.
  const grepInvert = host.mode === 'development' ? /@production/ : undefined
  const project = { name, testMatch, grepInvert, use: { host } }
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
  expect: { timeout: wait, toPass: { timeout: wait } },
  globalSetup: './harness/warm-up.ts',
  projects: chosen.flatMap(projectsOf),
  webServer: serversOf(chosen),
  use: {
    launchOptions: {
      executablePath: findProgram('CHROMIUM_PATH'),
      args: ['--disable-background-networking', '--disable-gpu'],
      // This switch would turn the history rate limit off.
      ignoreDefaultArgs: ['--disable-ipc-flooding-protection'],
    },
  },
})
