// @vitest-environment node
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pages, root } from './pages.mjs'

const read = (file) => readFileSync(join(root, file), 'utf8')

// Core's own tests hold this list to the sources.
const entries = read('packages/core/test/exports.txt')
  .trim()
  .split('\n\n')
  .map((block) => block.split(/\n +(?:type )?/))
  .map(([entry, ...names]) => ({ entry, names }))

const sections = read('docs/reference/exports.md').split(/^## /m)
const namesIn = (text) =>
  [...text.matchAll(/^- .*\]\(.*/gm)].flatMap(([line]) =>
    [...line.matchAll(/`(\w+)`/g)].map(([, name]) => name),
  )

test.each(entries)('each export of $entry has a line with a link', ({ entry, names }) => {
  const listed = sections.filter((section) => section.includes(`\`${entry}\``)).flatMap(namesIn)
  expect(names.filter((name) => !listed.includes(name))).toEqual([])
})

test('the index links no name that is not exported', () => {
  const exported = entries.flatMap(({ names }) => names)
  const linked = namesIn(sections.join('').replace(/(\]\().*/g, '$1'))
  expect(linked.filter((name) => !exported.includes(name))).toEqual([])
})

test("the manual's contents list every guide and reference page", () => {
  const contents = read('docs/README.md')
  const missing = pages
    .filter((page) => /^docs\/(guides|reference)\//.test(page))
    .filter((page) => !contents.includes(`(${page.slice('docs/'.length)})`))
  expect(missing).toEqual([])
})
