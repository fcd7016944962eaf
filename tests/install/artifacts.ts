// Makes what a user would install.
import { cpSync, existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkout, manifestIn, run } from './shell'

/** The folders under `packages`. */
export const packages = ['core', 'react']

/** Every import path of one package that is meant for users, from its manifest. */
export function entriesOf(name: string): string[] {
  return Object.keys(manifestIn(checkout, 'packages', name).exports)
    .filter((subpath) => subpath !== './package.json' && subpath !== './internal')
    .map((subpath) => `@querent/${name}${subpath.slice(1)}`)
}

/** Packs both packages into `folder`, and gives the paths of the tarballs. */
export async function packTarballs(folder: string): Promise<string[]> {
  await run(checkout, ['npm', 'run', 'tarballs', '--', '--pack-destination', folder])
  return packages.map((name) =>
    join(folder, `querent-${name}-${manifestIn(checkout, 'packages', name).version}.tgz`),
  )
}

/** Commits the working tree, without what git ignores, to a new repository. Gives its URL. */
export async function commitCopy(folder: string): Promise<string> {
  const listing = await run(checkout, ['git', 'ls-files', '-z', '-co', '--exclude-standard'])
  mkdirSync(folder)
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(folder, file))
  }
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = ['git', ...settings.flatMap((setting) => ['-c', setting])]
  await run(folder, [...git, 'init'])
  await run(folder, [...git, 'add', '--all'])
  await run(folder, [...git, 'commit', '--message', 'Copy the working tree'])
  return `git+${pathToFileURL(folder)}`
}
