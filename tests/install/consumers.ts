import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { entriesOf, packages } from './artifacts'
import { checkout, manifestIn, run } from './shell'

/** A small project that uses Querent. */
export interface Consumer {
  readonly name: string
  readonly source: 'tarballs' | 'git'
  readonly installer: 'npm' | 'pnpm'
  /** The folder under `validators` that has its schemas. */
  readonly validators: 'zod' | 'none' | 'others'
  readonly hasRouters: boolean
  readonly dependencies: readonly string[]
}

/** The version that the workspace has locked, so that no new release changes a run. */
export const locked = (name: string): string =>
  `${name}@${manifestIn(checkout, 'packages/react/node_modules', name).version}`

const TOOLS = [
  ...['typescript', 'vite'].map(locked),
  'jest@30.5.2',
  'jest-environment-jsdom@30.5.2',
  'jsdom@26.1.0',
]
export const REACT_18 = ['react@18.2.0', 'react-dom@18.2.0', '@types/react@18.2.79']
const REACT_19 = ['react', 'react-dom', '@types/react'].map(locked)
const ROUTERS = ['next', 'react-router', '@tanstack/react-router', 'nuqs'].map(locked)

/** Between them, every way of installing, both Reacts, and zod 4, zod 3 and no zod. */
export const consumers: readonly Consumer[] = [
  {
    name: 'git URL, npm, React 19, the oldest other validators',
    source: 'git',
    installer: 'npm',
    validators: 'others',
    hasRouters: true,
    dependencies: [...REACT_19, ...ROUTERS, 'zod@3.24.0', 'valibot@1.0.0', 'arktype@2.1.19'],
  },
  {
    name: 'tarballs, npm, React 19, zod 4',
    source: 'tarballs',
    installer: 'npm',
    validators: 'zod',
    hasRouters: true,
    dependencies: [...REACT_19, ...ROUTERS, locked('zod')],
  },
  {
    name: 'tarballs, pnpm, React 18, no zod',
    source: 'tarballs',
    installer: 'pnpm',
    validators: 'none',
    hasRouters: false,
    dependencies: REACT_18,
  },
]

/** The commands that add packages to a project. Each fails on a peer that does not fit. */
export const installers = {
  npm: ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'],
  pnpm: [
    'node',
    join(checkout, 'scripts/pnpm.mjs'),
    'add',
    '--prefer-offline',
    '--strict-peer-dependencies',
  ],
}

/** Writes a consumer into `folder`, and installs its dependencies along with `querent`. */
export async function create(consumer: Consumer, folder: string, querent: string[]): Promise<void> {
  cpSync(join(import.meta.dirname, 'consumer'), folder, { recursive: true })
  cpSync(join(import.meta.dirname, 'validators', consumer.validators), folder, { recursive: true })
  const entries = packages.flatMap(entriesOf)
  writeFileSync(join(folder, 'entries.json'), JSON.stringify(entries))
  writeFileSync(join(folder, 'package.json'), '{ "name": "consumer", "private": true }')

  if (consumer.source === 'git') {
    for (const file of readdirSync(folder, { recursive: true, withFileTypes: true })) {
      const path = join(file.parentPath, file.name)
      if (file.isFile())
        writeFileSync(path, readFileSync(path, 'utf8').replaceAll('@querent/', 'querent/'))
    }
  }
  // Under `node16` the extension decides whether a file sees the types for ESM or those for CJS.
  for (const name of ['exports', 'schemas']) {
    for (const extension of ['mts', 'cts']) {
      cpSync(join(folder, `${name}.ts`), join(folder, `${name}.${extension}`))
    }
  }
  await run(folder, [
    ...installers[consumer.installer],
    ...querent,
    ...TOOLS,
    ...consumer.dependencies,
  ])
}
