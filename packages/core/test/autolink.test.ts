import { expect, test } from 'vitest'
import { createQueryStore, defineQuery, memoryHistory } from '../src/index'

const search = defineQuery({ q: '', page: 1 })

test.each([
  ['Acme Inc.', 'q=Acme%20Inc%2E'],
  ['a,', 'q=a%2C'],
  ['from:', 'q=from%3A'],
  ['snake_', 'q=snake%5F'],
  ['~', 'q=%7E'],
  ['wait...', 'q=wait..%2E'],
])('a link that would end in the last character of %s escapes it', async (q, link) => {
  const history = memoryHistory('/p')
  await createQueryStore({ history }).set(search, { q })
  expect([history.url, search.href('/p', { q }), search.stringify({ q })]).toEqual([
    `/p?${link}`,
    `/p?${link}`,
    link,
  ])
  expect(search.parse(link).q).toBe(q)
})

test('punctuation before the end stays readable', () => {
  expect(search.stringify({ q: 'Inc.', page: 2 })).toBe('q=Inc.&page=2')
})

test("someone else's last pair keeps its bytes", () => {
  expect(search.href('/p?page=2&sig=abc.', { page: 3 })).toBe('/p?page=3&sig=abc.')
})
