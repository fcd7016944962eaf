import { describe, expect, test } from 'vitest'
import { parse, stringify } from '.'

const readable = (text) => text.replaceAll('%5B', '[').replaceAll('%5D', ']')

describe.each([undefined, {}])('with the options %j', (options) => {
  test.each([
    [{ a: 'x y', b: 1.5, c: false, d: 10n, e: 1e21 }, 'a=x%20y&b=1.5&c=false&d=10&e=1e%2B21'],
    [{ a: undefined, b: () => 1, c: Symbol(), d: 1 }, 'd=1'],
    [Object.assign(Object.create({ inherited: 1 }), { own: 2 }), 'own=2'],
    [{ a: null, b: '', c: [null, undefined, ''] }, 'a&b=&c&c='],
    [{ '': null }, '='],
    [{ a: new Date(0) }, 'a=1970-01-01T00:00:00.000Z'],
    [{ a: [], b: 1, c: [], d: 2, e: [] }, 'b=1&d=2'],
    [{ a: 'x=[y]&z#+' }, 'a=x%3D%5By%5D%26z%23%2B'],
    [{ a: '-_.~,:/@', b: "!'()*é\uD800" }, 'a=-_.~,:/@&b=%21%27%28%29%2A%C3%A9%EF%BF%BD'],
    [{ a: new Set([1, 2]), b: new URL('https://h.test') }, 'a=1&a=2&b=https://h.test/'],
    [new URLSearchParams('a=1&a=2&a=3'), 'a=1&a=2&a=3'],
    [new Map([['a', [1, 2]]]), 'a=1&a=2'],
    [{ '/a': 1, '/b': 2 }, '%2Fa=1&/b=2'],
    [null, ''],
  ])('writes %o', (values, text) => {
    expect(stringify(values, options)).toBe(text)
  })

  test('writes an object as JSON', () => {
    const shared = { n: 1n }
    const values = { a: { b: [shared, shared], c: new Map([['d', new Set([1])]]) }, e: [[1], {}] }
    expect(parse(stringify(values, options))).toEqual({
      a: '{"b":[{"n":"1"},{"n":"1"}],"c":{"d":[1]}}',
      e: ['[1]', '{}'],
    })
  })

  test('refuses what could not be read back', () => {
    expect(() => stringify({ a: Array(10_000).fill(1) }, options)).not.toThrow()
    expect(() => stringify({ a: Array(10_001).fill(1) }, options)).toThrow(/10000 pairs/)
    expect(() => stringify({ a: 'x'.repeat(999_999) }, options)).toThrow(/1000000 characters/)
    expect(() => stringify({ at: new Date('x') }, options)).toThrow('"at" holds an invalid date')
    expect(() => stringify('a=1', options)).toThrow(/Expected an object/)
    expect(() => stringify(['a'], options)).toThrow(/Expected an object/)
  })
})

test.each([
  [{ a: { b: { c: 1 }, d: [1, 2] } }, { nesting: 'bracket' }, 'a[b][c]=1&a[d]=1&a[d]=2'],
  [{ a: [{ b: 1 }, undefined, { b: [2] }] }, { nesting: 'dot' }, 'a.0.b=1&a.1.b=2'],
  [{ a: {}, b: 1 }, { nesting: 'dot' }, 'b=1'],
  [{ 'a.b': { 'c.d': 1 } }, { nesting: 'dot' }, 'a%252Eb.c%252Ed=1'],
  [{ a: [1, 2] }, { arrayFormat: 'bracket' }, 'a[]=1&a[]=2'],
  [{ a: [1, null, 2] }, { arrayFormat: 'index', skipNull: true }, 'a[0]=1&a[1]=2'],
  [{ a: ['1,2', 3], b: [], c: 'x,y' }, { arrayFormat: 'comma' }, 'a=1%252C2,3&c=x%252Cy'],
  [{ a: [1, '2,3'] }, { arrayFormat: 'separator', arraySeparator: '|' }, 'a=1%7C2,3'],
  [{ a: '1,2', 'b:': 3 }, { separator: ',', keyValueSeparator: ':' }, 'a:1%2C2,b%3A:3'],
  [{ b: { z: 1, y: 2 }, a: [2, 1] }, { sort: true, nesting: 'dot' }, 'a=2&a=1&b.y=2&b.z=1'],
  [{ a: 1, b: 2 }, { sort: (a, b) => b.localeCompare(a) }, 'b=2&a=1'],
  [{ a: '', b: ['', 0], c: null }, { skipEmptyString: true }, 'b=0&c'],
  [{ a: 1 }, { prefix: true }, '?a=1'],
  [{ a: 1 }, { prefix: '#' }, '#a=1'],
  [{}, { prefix: true }, ''],
  [{ 'a b': ['c,d', 'é'] }, { encode: false, arrayFormat: 'comma' }, 'a b=c,d,é'],
  [{ a: 'b c' }, { encoder: (text, part) => `${part}(${text})` }, 'key(a)=value(b c)'],
])('writes %j with %j', (values, options, text) => {
  expect(readable(stringify(values, options))).toBe(text)
})

test('the replacer gets each value, then its parts', () => {
  const keys = []
  const replacer = (key, value) => {
    keys.push(key)
    if (key === 'secret') return undefined
    return value instanceof Date ? value.getTime() : value
  }
  const values = { secret: 1, a: { at: [new Date(5)] } }
  expect(stringify(values, { nesting: 'dot', replacer })).toBe('a.at=5')
  expect(keys).toEqual(['secret', 'a', 'a.at', 'a.at'])
})

describe.each([{}, { nesting: 'bracket' }])('with %j', (options) => {
  test.each([
    ['an object', {}, (self) => Object.assign(self, { b: { c: self } })],
    ['a list', [], (self) => self.push(self)],
    ['a set', new Set(), (self) => self.add(self)],
  ])('%s that holds itself is a clear error', (_, value, close) => {
    close(value)
    expect(() => stringify({ a: value }, options)).toThrow(
      expect.objectContaining({ code: 'invalid-value', message: expect.stringMatching(/cycle/) }),
    )
  })

  test('an object that appears twice is no cycle', () => {
    const shared = { n: 1 }
    expect(stringify({ a: [shared, shared] }, options).split('&')).toHaveLength(2)
  })

  test('holds the limit on depth', () => {
    const deep = (levels) => (levels ? { a: deep(levels - 1) } : 1)
    expect(() => parse(stringify(deep(33), options), options)).not.toThrow()
    expect(() => stringify(deep(35), options)).toThrow(/32 levels/)
  })
})

test('the brackets of a list count as a level', () => {
  const options = { nesting: 'dot', arrayFormat: 'bracket', limits: { depth: 1 } }
  expect(() => stringify({ a: { b: [1] } }, options)).toThrow(/1 levels/)
})
