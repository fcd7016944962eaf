import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { LISTINGS, type ListingSource } from './listings'
import { report } from './report'

const APP = fileURLToPath(new URL('../.samples/next', import.meta.url))
const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const NEXT = createRequire(import.meta.url).resolve('next/dist/bin/next')
const CONFIG = {
  turbopack: { root: ROOT },
  agentRules: false,
  experimental: { agentUpgrade: false },
}

const WITH_NO_LIBRARY: ListingSource = {
  definition: 'const filters = {}',
  hooks: "import { useState as useOne, useState as useAll } from 'react'",
  page: '1',
  provider: '',
  nextProvider: "import { Fragment as Provider } from 'react'",
}

function filesOf({ definition, hooks, page, nextProvider }: ListingSource): Record<string, string> {
  return {
    'next.config.mjs': `export default ${JSON.stringify(CONFIG)}`,
    'app/layout.js': `${nextProvider}
      import { Suspense } from 'react'
      export default ({ children }) => <html><body><Provider><Suspense>{children}</Suspense></Provider></body></html>`,
    'app/page.js': `'use client'
      ${hooks}
      ${definition.replace('export ', '')}
      export default function Page() {
        const [state] = useAll(filters)
        const [page, setPage] = useOne(${page})
        return <button onClick={() => setPage(page + 1)}>{JSON.stringify(state)}</button>
      }`,
  }
}

/** Each listing is an app of its own, since Next shakes a library once for all of an app's pages. */
function clientBytes(listing: ListingSource): number {
  rmSync(APP, { recursive: true, force: true })
  mkdirSync(join(APP, 'app'), { recursive: true })
  for (const [name, text] of Object.entries(filesOf(listing))) writeFileSync(join(APP, name), text)
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' }
  execFileSync(process.execPath, [NEXT, 'build'], { cwd: APP, env, stdio: 'pipe' })
  const html = readFileSync(join(APP, '.next/server/app/index.html'), 'utf8')
  const scripts = new Set(html.match(/static\/chunks\/[^"\\]+\.js/g))
  return [...scripts]
    .map((script) => gzipSync(readFileSync(join(APP, '.next', script)), { level: 9 }).length)
    .reduce((sum, bytes) => sum + bytes)
}

/** What each listing adds to the gzipped scripts that its page loads, in a real `next build`, on the App Router. */
export function benchNextSize(): void {
  const base = clientBytes(WITH_NO_LIBRARY)
  const sizes = Object.entries(LISTINGS).map(([name, listing]) => [
    name,
    clientBytes(listing) - base,
  ])
  rmSync(APP, { recursive: true })
  report('A listing in a Next build', Object.fromEntries(sizes), 'B')
}
