// Builds `querent`, the package that npm installs from a git URL: both packages under one name.
// npm has installed only the root's devDependencies by then, so this needs nothing but tsup.

import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')

// `pnpm install` in the workspace runs `prepare` and has no use for it. npm runs it twice.
const { npm_lifecycle_event: event, npm_config_user_agent: agent = '' } = process.env
const isNeedless = agent.startsWith('pnpm/') || existsSync(join(root, 'dist'))
if (event === 'prepare' && isNeedless) process.exit()

const tsup = createRequire(import.meta.url).resolve('tsup/dist/cli-default.js')
const tsconfig = join(import.meta.dirname, 'tsconfig.build-root.json')

for (const name of ['core', 'react']) {
  const options = ['--out-dir', join(root, 'dist', name), '--tsconfig', tsconfig, '--silent']
  const cwd = join(root, 'packages', name)
  execFileSync(process.execPath, [tsup, ...options], { cwd, stdio: 'inherit' })
}

// There is no `@querent/core` beside this package, so React's files import the copy next to them.
const CORE_IMPORT =
  /(?<!^\s*\*.*)((?:from|import|require)\s*\(?['"])@querent\/core(?:\/([\w-]+))?/gm

for (const file of readdirSync(join(root, 'dist/react'))) {
  const path = join(root, 'dist/react', file)
  const extension = /\.c[jt]s$/.test(file) ? 'cjs' : 'js'
  const toSibling = (_match, lead, entry = 'index') => `${lead}../core/${entry}.${extension}`
  writeFileSync(path, readFileSync(path, 'utf8').replace(CORE_IMPORT, toSibling))
}
