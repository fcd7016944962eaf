// Copies the entries, dependencies and peers of the two packages into the root package.json.
// `npm run test:install` fails until this has been run after a change to any of them.
import { readFileSync, writeFileSync } from 'node:fs'

const fileOf = (folder) => new URL(`../${folder}/package.json`, import.meta.url)
const read = (folder) => JSON.parse(readFileSync(fileOf(folder), 'utf8'))

const exports = {}
const types = {}
const dependencies = {}
const peers = {}

for (const name of ['core', 'react']) {
  const manifest = read(`packages/${name}`)
  for (const [subpath, conditions] of Object.entries(manifest.exports)) {
    if (subpath === './package.json' || subpath === './internal') continue
    const entry = name + subpath.slice(1)
    const moved = JSON.parse(JSON.stringify(conditions).replaceAll('./dist/', `./dist/${name}/`))
    exports[`./${entry}`] = moved
    types[entry] = [moved.require.types]
  }
  Object.assign(dependencies, manifest.dependencies)
  Object.assign(peers, manifest.peerDependencies)
}
delete peers['@querent/core']
// `querent/core` works without React, and an optional peer with a range can block an install.
peers.react = '*'

const root = {
  ...read('.'),
  version: read('packages/core').version,
  exports: { ...exports, './package.json': './package.json' },
  typesVersions: { '*': types },
  dependencies,
  peerDependencies: peers,
  peerDependenciesMeta: Object.fromEntries(
    Object.keys(peers).map((peer) => [peer, { optional: true }]),
  ),
}
writeFileSync(fileOf('.'), `${JSON.stringify(root, null, 2)}\n`)
