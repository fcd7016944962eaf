import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { commitCopy, entriesOf, packages, packTarballs } from './artifacts'
import { visit } from './browser'
import { consumers, create } from './consumers'
import { createNeighbour, OTHER_ROUTERS, TOO_OLD_OTHERS, TOO_OLD_ROUTERS } from './neighbours'
import { bin, checkout, manifestIn, run } from './shell'

const here = import.meta.dirname
const temp = realpathSync(mkdtempSync(join(tmpdir(), 'querent-install-')))
const folderOf = ({ source, installer }) => join(temp, `${source}-${installer}`)
const read = (...path) => readFileSync(join(...path), 'utf8')
const port = (offset) => (process.env.TEST_PORT ? `${Number(process.env.TEST_PORT) + offset}` : '0')

let tarballs: string[]

beforeAll(async () => {
  tarballs = await packTarballs(temp)
  const sources = { tarballs, git: [await commitCopy(join(temp, 'repository'))] }
  // All must have ended before a failure is reported and the folder removed.
  const results = await Promise.allSettled(
    consumers.map((consumer) => create(consumer, folderOf(consumer), sources[consumer.source])),
  )
  for (const result of results) if (result.status === 'rejected') throw result.reason
})

afterAll(() => {
  if (process.env.KEEP_CONSUMERS) console.log(`The consumers are in ${temp}`)
  else rmSync(temp, { recursive: true, force: true, maxRetries: 5 })
})

describe.concurrent.each(consumers)('$name', (consumer) => {
  const folder = folderOf(consumer)
  const firstPort = consumers.indexOf(consumer) * 2
  const clicked = { search: '?keep=1&page=3', errors: [] }

  test('has only what it asked for', () => {
    const has = (name) => existsSync(join(folder, 'node_modules', name))
    expect(has('@querent')).toBe(consumer.source === 'tarballs')
    expect(has('zod')).toBe(consumer.validators !== 'none')
    expect(has('next')).toBe(consumer.hasRouters)
  })

  test('runs as ESM', async () => {
    expect(await run(folder, ['node', 'esm.mjs'])).toBe('Page 3 at ?keep=1&page=3\n')
  })

  test('runs with the provider from CJS and the hook from ESM', async () => {
    expect(await run(folder, ['node', 'esm.mjs', 'mixed'])).toBe('Page 3 at ?keep=1&page=3\n')
  })

  test('runs as CJS under Jest, with its jsdom environment', async () => {
    const jest = [bin(folder, 'jest'), '--env=jsdom', '--runInBand', '--no-cache', '--no-watchman']
    expect(await run(folder, jest)).toMatch(/Tests: +1 passed, 1 total/)
  })

  test.each([
    ['bundler', 'esnext', ['exports.ts', 'schemas.ts']],
    ['node16', 'node16', ['exports.mts', 'exports.cts', 'schemas.mts', 'schemas.cts']],
  ])('has types, and can export them, under %s', async (resolution, module, files) => {
    const options = `--strict --target es2022 --module ${module} --moduleResolution ${resolution}
      --declaration --emitDeclarationOnly --outDir ${resolution} --types react
      --skipDefaultLibCheck --skipLibCheck ${consumer.validators !== 'none'}`
    await run(folder, [bin(folder, 'tsc'), ...options.split(/\s+/), ...files])
    for (const file of readdirSync(join(folder, resolution))) {
      expect(read(folder, resolution, file)).not.toMatch(/node_modules|\bany\b/)
    }
  })

  test('runs in a Vite build', async () => {
    const vite = 'node_modules/vite/bin/vite.js'
    await run(folder, ['node', vite, 'build'])
    const preview = [vite, 'preview', '--host', '127.0.0.1', '--port', port(firstPort)]
    expect(await visit(folder, preview, '/?keep=1&page=2')).toMatchObject(clicked)
  })

  if (!consumer.hasRouters) return

  test('loads every entry, with the same exports as ESM and as CJS', async () => {
    const loaded = JSON.parse(await run(folder, ['node', '--no-warnings', 'entries.mjs']))
    expect(loaded).toHaveLength(packages.flatMap(entriesOf).length)
    for (const { entry, esm, cjs } of loaded) {
      expect(esm, entry).not.toEqual([])
      expect(cjs, entry).toEqual(esm)
    }
  })

  test.each(['ESM', 'CJS'])('gives mini, the table and nuqs one store, as %s', async (format) => {
    const output = await run(folder, ['node', '--no-warnings', 'one-store.mjs', format])
    expect(output).toBe('main 2, mini 2, table 1, nuqs 2\n')
  })

  test('runs in a Next build', async () => {
    const next = 'node_modules/next/dist/bin/next'
    await run(folder, ['node', next, 'build'])
    const start = [next, 'start', '--hostname', '127.0.0.1', '--port', port(firstPort + 1)]
    expect(await visit(folder, start, '/?keep=1&page=2')).toMatchObject({
      ...clicked,
      html: expect.stringMatching(/Server read 2.*Page 2/s),
    })
  })
})

const scoped = join(temp, 'tarballs-npm/node_modules/@querent')
const root = join(temp, 'git-npm/node_modules/querent')

describe.concurrent.each([
  { name: '@querent/core', folder: join(scoped, 'core') },
  { name: '@querent/react', folder: join(scoped, 'react') },
  { name: 'querent', folder: root },
])('$name as installed', ({ name, folder }) => {
  test('passes publint and attw', async () => {
    const tarball = join(temp, `${name.replace(/\W/g, '')}.tgz`)
    const staging = join(temp, `staging-${name.replace(/\W/g, '')}`)
    cpSync(folder, join(staging, 'package'), { recursive: true })
    await run(staging, ['tar', '-czf', tarball, 'package'])
    expect(await run(temp, [bin(here, 'publint'), '--strict', '--level=warning', tarball])).toMatch(
      /All good/,
    )
    expect(await run(temp, [bin(here, 'attw'), '--no-definitely-typed', tarball])).toMatch(
      /No problems found/,
    )
  })

  test('has its licence and keywords, and no sources', () => {
    const files = readdirSync(folder).filter((file) => !/^(?:README|CHANGELOG)\.md$/.test(file))
    expect(files.sort()).toEqual(['LICENSE', 'dist', 'package.json'])
    expect(read(folder, 'LICENSE')).toBe(read(checkout, 'LICENSE'))
    expect(manifestIn(folder)).toMatchObject({
      sideEffects: false,
      keywords: expect.arrayContaining(['url-state']),
    })
  })

  test('has "use client" on the first line of each React entry, and nowhere in core', () => {
    const isReact = (path) => /\/react\/(?:dist\/)?[^/]+$/.test(path)
    for (const conditions of Object.values(manifestIn(folder).exports)) {
      if (typeof conditions === 'string') continue
      for (const { default: file } of [conditions.import, conditions.require]) {
        if (!isReact(join(folder, file))) continue
        // The table's entry is for servers too, and takes its hook from a file that is not.
        const client = file.replace(/\/table\./, '/table-client.')
        expect(read(folder, client), client).toMatch(/^"use client";/)
        if (client !== file) expect(read(folder, file), file).not.toMatch(/use client|chunk-/)
      }
    }
    for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      if (/\.c?js$/.test(file) && !isReact(join(folder, file))) {
        expect(read(folder, file), file).not.toContain('use client')
      }
    }
  })
})

describe.concurrent('the three packages', () => {
  test.each(packages)('@querent/%s has a README', (name) => {
    expect(read(scoped, name, 'README.md')).toContain(`# @querent/${name}`)
  })

  test('have one version, which React demands of core', () => {
    const { version } = manifestIn(scoped, 'core')
    expect(manifestIn(root).version).toBe(version)
    expect(manifestIn(scoped, 'react')).toMatchObject({
      version,
      peerDependencies: { '@querent/core': version },
    })
  })

  test('have the same entries and needs (if not, run scripts/root-manifest.mjs)', () => {
    const { exports, dependencies, peerDependencies } = manifestIn(root)
    const entries = Object.keys(exports).map((subpath) => `@querent${subpath.slice(1)}`)
    expect(entries).toEqual([...packages.flatMap(entriesOf), '@querent/package.json'])
    expect(dependencies).toEqual(
      Object.assign({}, ...packages.map((name) => manifestIn(scoped, name).dependencies)),
    )
    expect({ ...peerDependencies, '@querent/core': expect.any(String) }).toEqual({
      ...manifestIn(scoped, 'core').peerDependencies,
      ...manifestIn(scoped, 'react').peerDependencies,
      react: '*',
    })
  })

  // The root is built without the types of React, where an export with no annotation becomes `any`.
  test.each(packages)('have the same declarations for %s', (name) => {
    const declarations = (folder) =>
      readdirSync(folder)
        .filter((file) => file.endsWith('.d.ts'))
        .map((file) => read(folder, file).replace(/'(?:@querent|\.\.)\/core[^']*'/g, 'core'))
    expect(declarations(join(root, 'dist', name))).toEqual(declarations(join(scoped, name, 'dist')))
  })
})

describe.concurrent('beside other versions', () => {
  const vitest = (config) => [bin(here, 'vitest'), 'run', '--config', config]

  test('no optional peer has a range', () => {
    for (const folder of [root, ...packages.map((name) => join(scoped, name))]) {
      const { peerDependencies, peerDependenciesMeta } = manifestIn(folder)
      for (const peer of Object.keys(peerDependenciesMeta)) {
        expect(peerDependencies[peer], peer).toBe('*')
      }
    }
  })

  test('npm accepts an old zod, Next and nuqs', async () => {
    const project = join(temp, 'too-old-others')
    await createNeighbour(project, ['--package-lock-only', ...tarballs, ...TOO_OLD_OTHERS])
    expect(read(project, 'package-lock.json')).toContain('node_modules/@querent/react')
  })

  test('a router that is too old installs, and its entry says so', async () => {
    const project = join(temp, 'too-old-routers')
    await createNeighbour(project, [...tarballs, ...TOO_OLD_ROUTERS])
    for (const [entry, message] of [
      ['react-router', '[querent] This entry needs React Router 6.4 or later.\n'],
      ['tanstack-router', '[querent] This entry needs TanStack Router 1.132 or later.\n'],
    ]) {
      const output = await run(project, ['node', 'too-old.mjs', `@querent/react/${entry}`])
      expect(output).toBe(message.repeat(2))
    }
  })

  test('the routers’ tests pass on React Router 8 and TanStack Router 1.132', async () => {
    const project = join(temp, 'other-routers')
    await createNeighbour(project, [...tarballs, ...OTHER_ROUTERS])
    const output = await run(here, vitest('other-routers.config.ts'), { ROUTER_PROJECT: project })
    expect(output).toMatch(/Tests +\d{2,} passed \(/)
  })

  test('core’s tests pass on the oldest zod 4 that it supports', async () => {
    const project = join(temp, 'oldest-zod')
    await createNeighbour(project, ['zod@4.1.0'])
    const output = await run(here, vitest('other-zod.config.ts'), { ZOD_PROJECT: project })
    expect(output).toMatch(/Tests +\d{3,} passed \(/)
  })
})
