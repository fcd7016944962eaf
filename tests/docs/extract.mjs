// Writes each TypeScript block of the docs to .samples/<page>/, for tsc and vitest to check.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pages, root } from './pages.mjs'

const samples = join(root, 'tests/docs/.samples')
rmSync(samples, { recursive: true, force: true })

let count = 0
for (const page of pages) {
  const blocks = readFileSync(join(root, page), 'utf8').matchAll(/^```(tsx?)\n(.*?)^```$/gms)
  for (const [, language, code] of blocks) {
    const name = /^\/\/ (\S+\.tsx?)\b/.exec(code)?.[1] ?? `block-${count}.${language}`
    const file = join(samples, page.replace(/\.md$/, ''), name)
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, `${code}\nexport {}\n`, { flag: 'wx' })
    count++
  }
}
console.log(`${count} samples from ${pages.length} pages`)
