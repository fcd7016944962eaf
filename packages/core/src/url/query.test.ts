import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as entry from '.'

const { extractQuery, getQuery, omitQuery, parseUrl, pickQuery, stringifyUrl, withQuery } = entry

test.each([
  ['/a?b=1#c?d=2', 'b=1', { b: '1' }],
  ['/a#c?d=2', '', {}],
  ['a=1', '', {}],
  ['/a?/b=1', '/b=1', { '/b': '1' }],
  [
    new URL('https://h.test/?to=https://x.test/?a'),
    'to=https://x.test/?a',
    { to: 'https://x.test/?a' },
  ],
])('the query of %s', (url, text, values) => {
  expect(extractQuery(url)).toBe(text)
  expect(getQuery(url)).toEqual(values)
})

test.each([
  ['/a', { b: 1 }, '/a?b=1'],
  ['', { b: 1 }, '?b=1'],
  ['https://h.test:3000#x', { b: 1 }, 'https://h.test:3000?b=1#x'],
  ['/cb#s=https://x.test/a?b', { c: 1 }, '/cb?c=1#s=https://x.test/a?b'],
  ['/a?x=%7e+&b=1&y&b=2#h', { b: [3, 4], c: null }, '/a?x=%7e+&b=3&b=4&y&c#h'],
  ['/a?b=1#h', { b: undefined }, '/a#h'],
  ['/a?t[]=1&t[]=2&u=1', { t: [], u: 2 }, '/a?u=2'],
  ['/a?t[]=1&f[a]=1', { 't[]': 2, 'f[a]': undefined }, '/a?t%5B%5D=2'],
  ['/a?b=1', null, '/a?b=1'],
])('withQuery(%j, %j)', (url, values, expected) => {
  expect(withQuery(url, values)).toBe(expected)
})

test('withQuery writes in the given format, and always escapes', () => {
  const options = { nesting: 'dot', arrayFormat: 'comma', encode: false }
  expect(withQuery('/?f[a]=1&z=0&f.b=2', { f: { c: [1, '&'] } }, options)).toBe('/?f.c=1,%26&z=0')
})

test('pickQuery and omitQuery take keys or a predicate', () => {
  const url = '/a?q=x+y&f[a]=1&utm_a=2#h'
  expect(pickQuery(url, ['q', 'f'])).toBe('/a?q=x+y&f[a]=1#h')
  expect(pickQuery(url, (_, value) => value === 'x y')).toBe('/a?q=x+y#h')
  expect(pickQuery(url, [])).toBe('/a#h')
  expect(omitQuery(url, ['q', 'f'])).toBe('/a?utm_a=2#h')
  expect(omitQuery(url, (key) => key.startsWith('utm_'))).toBe('/a?q=x+y&f[a]=1#h')
})

test.each([
  ['/a?b=1&b=2#c%26d', { url: '/a', query: { b: ['1', '2'] }, fragment: 'c%26d' }],
  ['https://h.test', { url: 'https://h.test', query: {}, fragment: undefined }],
  ['/a#', { url: '/a', query: {}, fragment: '' }],
])('parseUrl(%j) and back', (url, parts) => {
  expect(parseUrl(url)).toEqual(parts)
  expect(stringifyUrl(parts)).toBe(url)
})

test('stringifyUrl merges with what the URL has', () => {
  expect(stringifyUrl({ url: '/a?b=1#c', query: { d: 2 } })).toBe('/a?b=1&d=2#c')
  expect(stringifyUrl({ url: '/a#c', fragment: 'x y' })).toBe('/a#x%20y')
})

test('no key or value adds a param or leaves the query', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a&=#?/\\@:%;\n ') })
  fc.assert(
    fc.property(text, text, (key, value) => {
      const url = new URL(withQuery('https://h.test/p?z=0#h', { [key]: value }))
      expect([url.origin, url.pathname, url.hash]).toEqual(['https://h.test', '/p', '#h'])
      expect([...url.searchParams].flat()).toEqual(['z', '0', key, value])
    }),
    { seed: 1, numRuns: 500 },
  )
})

test("ufo's helpers are here, and its query functions are not", () => {
  expect(entry.joinURL('/a/', '/b')).toBe('/a/b')
  expect(entry.encodeHost('münchen.test')).toBe('xn--mnchen-3ya.test')
  expect(
    Object.keys(entry)
      .filter((name) => /query/i.test(name))
      .sort(),
  ).toEqual(['extractQuery', 'getQuery', 'omitQuery', 'pickQuery', 'withQuery'])
})

test('a Query is written as its pairs', () => {
  const { query } = entry.Url.from('/a?x=1&y=a+b&x=2')
  expect([...query]).toEqual([
    ['x', '1'],
    ['y', 'a b'],
    ['x', '2'],
  ])
  expect(withQuery('/b?x=0&z=1', query)).toBe('/b?x=1&x=2&z=1&y=a%20b')
  expect(stringifyUrl({ url: '/b', query })).toBe('/b?x=1&x=2&y=a%20b')
})
