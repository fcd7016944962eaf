// Projects whose routers and validators are not the workspace's.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { installers, locked, REACT_18 } from './consumers'
import { run } from './shell'

/** Older than Querent works with. An app may have them, and never import their entries. */
export const TOO_OLD_ROUTERS = [...REACT_18, 'react-router@5.3.4', '@tanstack/react-router@1.120.0']
export const TOO_OLD_OTHERS = [...REACT_18, 'zod@3.22.4', 'next@14.2.0', 'nuqs@1.20.0']

/** The newest React Router and the oldest TanStack Router that Querent works with. */
export const OTHER_ROUTERS = [
  ...['react', 'react-dom', '@testing-library/react', '@testing-library/dom'].map(locked),
  'react-router@8.5.5',
  '@tanstack/react-router@1.132.0',
]

/** Makes a project in `folder`, and gives `npm install` these arguments. */
export async function createNeighbour(folder: string, args: readonly string[]): Promise<void> {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "name": "neighbour", "private": true }')
  cpSync(join(import.meta.dirname, 'too-old.mjs'), join(folder, 'too-old.mjs'))
  await run(folder, [...installers.npm, ...args])
}
