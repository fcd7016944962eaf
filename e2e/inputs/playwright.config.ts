import { defineConfig } from '@playwright/test'
import { findProgram } from '../../scripts/programs'
import { type Options, PORT } from './page'

// Only a failing test waits this long.
const wait = Number(process.env.E2E_WAIT ?? 60_000)

export default defineConfig<object, Options>({
  forbidOnly: true,
  workers: 3,
  retries: 0,
  reporter: 'list',
  timeout: Math.max(3 * wait, 60_000),
  expect: { timeout: wait },
  projects: (['chromium', 'firefox', 'webkit'] as const).map((engine) => ({
    name: engine,
    grepInvert: engine === 'chromium' ? undefined : /@chromium/,
    use: { engine },
  })),
  webServer: {
    command: 'node serve.mjs',
    port: PORT,
    timeout: 600_000,
    env: { NODE_ENV: 'development', PORT: `${PORT}` },
  },
  use: {
    launchOptions: {
      executablePath: findProgram('CHROMIUM_PATH'),
      args: ['--disable-background-networking', '--disable-gpu'],
    },
  },
})
