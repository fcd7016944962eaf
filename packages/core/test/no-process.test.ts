import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { expect, test } from 'vitest'

const entry = new URL('../dist/index.js', import.meta.url)

// A long link is one of the things that development warns of.
const writeLongLink = (from) => `
  const { defineQuery } = await import(${JSON.stringify(from)})
  console.warn = () => console.log('warned')
  delete globalThis.process
  console.log(defineQuery({ q: '' }).stringify({ q: 'x'.repeat(3000) }).length)`

const run = (input) =>
  execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' })

async function bundled(mode) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: { write: false, lib: { entry: fileURLToPath(entry), formats: ['es'] } },
  })
  return output[0].code
}

test('the built package runs with no process', () => {
  expect(run(writeLongLink(entry.href))).toBe('3002\n')
})

test('a development bundle warns, though it has no process either', async () => {
  const url = `data:text/javascript,${encodeURIComponent(await bundled('development'))}`
  expect(run(writeLongLink(url))).toBe('warned\n3002\n')
})

test('a production bundle has no warnings in it', async () => {
  expect(await bundled('production')).not.toContain('console.warn')
})
