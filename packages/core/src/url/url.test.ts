import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Query } from '../query'
import { QueryError } from '../wire/error'
import { Url } from '.'

const FULL = 'https://me:p%40ss@h.test:3000/a/b%2fc/?q=x+y#top'

test('reads each part', () => {
  const url = Url.from(FULL)
  expect(url).toMatchObject({
    protocol: 'https:',
    username: 'me',
    password: 'p@ss',
    host: 'h.test:3000',
    hostname: 'h.test',
    port: '3000',
    pathname: '/a/b%2fc/',
    segments: ['a', 'b/c'],
    hash: '#top',
  })
  expect(url.query.get('q')).toBe('x y')
  expect(JSON.stringify(url)).toBe(`"${FULL}"`)
})

test.each([
  [FULL, {}],
  ['https://h.test:3000#x', { port: '3000', pathname: '', hash: '#x' }],
  ['/a/b%2fc', { host: '', segments: ['a', 'b/c'] }],
  ['/cb#s=https://x.test/a', { protocol: '', host: '', pathname: '/cb' }],
  ['data:text/html,<a href="//x.test">', { protocol: 'data:', host: '', segments: [] }],
  ['data:image/png;base64,AA//+==#x', { pathname: 'image/png;base64,AA//+==', hash: '#x' }],
  ['mailto:me@h.test?subject=a', { pathname: 'me@h.test', username: '' }],
  ['file:///a/b', { host: '', segments: ['a', 'b'] }],
  ['//h.test/a+b%', { protocol: '', host: 'h.test', segments: ['a+b%'] }],
  ['http://[::1]:80/', { hostname: '[::1]', port: '80' }],
  ['../a?b', { pathname: '../a' }],
  ['', { pathname: '' }],
])('reads %s, and keeps its bytes', (text, parts) => {
  expect(Url.from(text)).toMatchObject(parts)
  expect(`${Url.from(text).with({})}`).toBe(text)
})

test.each([
  [
    FULL,
    { protocol: 'HTTP', username: 'a@b', password: null },
    'http://a%40b@h.test:3000/a/b%2fc/?q=x+y#top',
  ],
  [FULL, { host: null }, '/a/b%2fc/?q=x+y#top'],
  [
    FULL,
    { username: null, password: null, port: null, pathname: null, query: null, hash: null },
    'https://h.test',
  ],
  ['https://h.test:1/a', { protocol: null }, '//h.test:1/a'],
  ['https://h.test:1/a', { host: 'münchen.test' }, 'https://xn--mnchen-3ya.test/a'],
  ['https://h.test:1/a', { hostname: '[::1]' }, 'https://[::1]:1/a'],
  [
    'https://h.test:3000#x',
    { port: 80, pathname: 'a b?', query: { c: 1 } },
    'https://h.test:80/a%20b%3F?c=1#x',
  ],
  ['a/b', { protocol: 'https://', host: 'h.test:1' }, 'https://h.test:1/a/b'],
  ['/a/b%2fc', { query: Query.from('x=%7e') }, '/a/b%2fc?x=%7e'],
  ['/a?b=1', { query: (query) => query.add('b', 2) }, '/a?b=1&b=2'],
  ['/a', { query: 'b=1#c' }, '/a?b=1%23c'],
  ['/cb#s=https://x.test/a', { segments: ['a/b', 1] }, '/a%2Fb/1#s=https://x.test/a'],
  ['a', { segments: ['javascript:x'] }, 'javascript%3Ax'],
  ['/a', { segments: [] }, '/'],
  ['/a', { segments: null, hash: '#b c' }, '#b%20c'],
  ['data:text/plain,a/b', { hash: 'x' }, 'data:text/plain,a/b#x'],
  ['https://h.test//x.test', { host: null }, '/x.test'],
])('%s with %j', (text, changes, expected) => {
  const url = Url.from(text)
  expect(`${url.with(changes)}`).toBe(expected)
  expect(`${url}`).toBe(text)
})

test('a protocol waits for a host', () => {
  const url = Url.from('/a').with({ protocol: 'https', port: 8 })
  expect([`${url}`, `${url.with({ hostname: 'h.test' })}`]).toEqual(['/a', 'https://h.test:8/a'])
})

test('append keeps the bytes before it', () => {
  expect(`${Url.from('/a/b%2fc/?q#h').append('@d e', 0)}`).toBe('/a/b%2fc/@d%20e/0?q#h')
  expect(`${Url.from('https://h.test').append('a')}`).toBe('https://h.test/a')
})

test.each([
  { protocol: 'a/b' },
  { hostname: 'h.test/a' },
  { hostname: 'h.test:1' },
  { host: 'h.test@x.test' },
  { host: ':1' },
  { host: 'h.test:1@x.test' },
  { port: 65_536 },
  { port: '1/a' },
  { segments: ['..'] },
  { segments: [''] },
  { segments: [undefined] },
])('refuses %j', (changes) => {
  expect(() => Url.from(FULL).with(changes)).toThrow(QueryError)
})

test('a data: URL takes no segments', () => {
  expect(() => Url.from('data:,a').append('b')).toThrow(/no segments/)
})

describe('as the URL standard reads it', () => {
  const BASE = 'https://base.test/dir/'
  const pieces = [...'/\\@:?#&=. \t\n%', '//', '%2e', '%2F', 'x.test', 'https:', 'javascript:']
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 })
  const start = fc.constantFrom(
    '',
    '/',
    'a',
    '?z#h',
    '//h.test',
    'https://h.test',
    'https://h.test:1/a?z',
  )
  const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 2000 })
  const read = (url) => new URL(`${url}`, BASE)

  test('a segment stays one segment', () => {
    const segment = text.filter((given) => !['', '.', '..'].includes(given))
    check(start, segment, (from, given) => {
      for (const url of [
        Url.from(from).append(given),
        Url.from(from).with({ segments: [given] }),
      ]) {
        const { origin, search, hash, pathname } = read(url)
        expect([origin, search, hash]).toEqual([
          read(from).origin,
          read(from).search,
          read(from).hash,
        ])
        expect(decodeURIComponent(pathname.split('/').at(-1))).toBe(given)
      }
    })
  })

  test.each(['username', 'password', 'pathname', 'hash'])(
    'no %s changes the origin or the query',
    (part) => {
      check(start, text, (from, given) => {
        const { origin, search } = read(Url.from(from).with({ [part]: given }))
        expect([origin, search]).toEqual([read(from).origin, read(from).search])
      })
    },
  )

  test('the host is the one that a browser would go to', () => {
    check(fc.constantFrom('', 'http:', 'http://h.test', '/'), text, (from, rest) => {
      const given = from + rest
      fc.pre(URL.canParse(given, 'ftp://base.test'))
      const { hostname } = new URL(given, 'ftp://base.test')
      fc.pre(hostname !== '')
      const url = Url.from(given)
      expect(new URL(`${url.protocol || 'ftp:'}//${url.hostname || 'base.test'}`).hostname).toBe(
        hostname,
      )
      expect(new URL(`${url}`, 'ftp://base.test').hostname).toBe(hostname)
    })
  })
})
