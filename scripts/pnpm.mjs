// Runs the pinned pnpm through npx, so that a machine needs nothing but Node and npm.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)))

const { status } = spawnSync(
  'npx',
  ['--yes', '--prefer-offline', packageManager, ...process.argv.slice(2)],
  {
    stdio: 'inherit',
    shell: process.platform === 'win32',
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', TURBO_TELEMETRY_DISABLED: '1' },
  },
)

process.exit(status ?? 1)
