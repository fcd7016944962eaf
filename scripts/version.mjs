// Turns the changesets into one new version of all three packages, and their changelogs.
import { execSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'

const CORE = '@querent/core'
const file = new URL('../packages/react/package.json', import.meta.url)
const run = (command) => execSync(command, { stdio: 'inherit' })

function setPeers(peerDependencies) {
  const manifest = { ...JSON.parse(readFileSync(file, 'utf8')), peerDependencies }
  writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`)
}

// Changesets makes any minor release of an exact peer a major one, so it must not see that peer.
const { peerDependencies } = JSON.parse(readFileSync(file, 'utf8'))
setPeers({ ...peerDependencies, [CORE]: undefined })
try {
  run('npm run changeset -- version')
} finally {
  setPeers(peerDependencies)
}
run('node scripts/root-manifest.mjs')
