// @vitest-environment node
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { pages, root } from './pages.mjs'

const read = (page) => readFileSync(join(root, page), 'utf8')
const prose = (page) => read(page).replace(/^```.*?^```$/gms, '')
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(pages)('the links of %s lead somewhere', (page) => {
  const broken = [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

test('every code has its row', () => {
  const codes = [...read('packages/core/src/wire/error.ts').matchAll(/\| '([a-z-]+)'/g)].map(
    ([, code]) => code,
  )
  const rows = [...read('docs/reference/errors.md').matchAll(/^\| `([a-z-]+)`/gm)].map(
    ([, code]) => code,
  )
  expect(new Set(rows)).toEqual(new Set(codes))
})
