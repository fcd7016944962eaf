// @vitest-environment node
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, test } from 'vitest'

// React's `cache` works only in its build for server components, which takes a process of its own.
const RENDER = `
  import { text } from 'node:stream/consumers'
  import flight from 'next/dist/compiled/react-server-dom-webpack/server.node.js'
  import { createElement } from 'react'
  import Page, { getFilters } from './.samples/server/page.js'

  let open
  const opened = new Promise((resolve) => { open = resolve })
  const Late = async () => opened.then(() => 'late ' + getFilters().q)
  const Route = async ({ q }) => [await Page({ searchParams: Promise.resolve({ q }) }), createElement(Late)]
  const pages = ['oak', 'elm'].map((q) => text(flight.renderToReadableStream(createElement(Route, { q }), {})))
  setImmediate(open)
  console.log(JSON.stringify(await Promise.all(pages)))
`

test('a nested server component reads its own request’s state, among others in flight', async () => {
  const root = import.meta.dirname
  await build({
    root,
    configFile: false,
    logLevel: 'silent',
    oxc: { jsx: { development: false } },
    build: {
      ssr: join(root, '.samples/docs/guides/recipes/server-page.tsx'),
      outDir: '.samples/server',
      rolldownOptions: { output: { entryFileNames: 'page.js' } },
    },
  })
  const output = execFileSync(
    process.execPath,
    ['--conditions=react-server', '--input-type=module', '--eval', RENDER],
    { cwd: root, env: { ...process.env, NODE_ENV: 'production' }, encoding: 'utf8' },
  )
  const found = JSON.parse(output).map((page) => page.match(/(?:Results for|late) \w+/g))
  expect(found).toEqual([
    ['Results for oak', 'late oak'],
    ['Results for elm', 'late elm'],
  ])
})
