import { describe, expect, test } from 'vitest'
import { QueryError } from '../wire/error'
import { parse } from '.'

describe.each([undefined, {}])('with the options %j', (options) => {
  test.each([
    ['a=1', { a: '1' }],
    ['?a=1', { a: '1' }],
    ['#a=1', { a: '1' }],
    ['#/route?a=1', { a: '1' }],
    ['/path?a=1#b=2', { a: '1' }],
    ['?a=1#b=2', { a: '1' }],
    ['https://h.test/?a=1', { a: '1' }],
    ['https://h.test/a=1', {}],
    ['to=https://h.test/?a=1', { to: 'https://h.test/?a=1' }],
    [new URL('https://h.test/?a=1#b'), { a: '1' }],
    [new URLSearchParams({ '/a': '1 2' }), { '/a': '1 2' }],
    [null, {}],
    [undefined, {}],
    ['&&a&=b&&', { a: '', '': 'b' }],
    ['p=&p=3&p', { p: ['', '3', ''] }],
    ['a=b=c', { a: 'b=c' }],
    ['a+b=c+d%2B', { 'a b': 'c d+' }],
    ['a[b]=1&c.d=2&e[]=3', { 'a[b]': '1', 'c.d': '2', 'e[]': '3' }],
    ['a=100%&b=%E0%A4%A&%=é%zz', { a: '100%', b: '\uFFFD%A', '%': 'é%zz' }],
    ['a=\uD800', { a: '\uFFFD' }],
  ])('reads %s', (source, values) => {
    expect(parse(source, options)).toEqual(values)
  })

  test('the result inherits nothing', () => {
    const result = parse('toString=1&__proto__=2&__proto__=3', options)
    expect(Object.getPrototypeOf(result)).toBeNull()
    expect(Object.entries(result)).toEqual([
      ['toString', '1'],
      ['__proto__', ['2', '3']],
    ])
  })

  test('holds the limits to the last pair and character', () => {
    expect(parse('a&'.repeat(10_000), options).a).toHaveLength(10_000)
    expect(() => parse('a&'.repeat(10_001), options)).toThrow(/10000 pairs/)
    expect(Object.keys(parse('a'.repeat(1_000_000), options))).toHaveLength(1)
    expect(() => parse('a'.repeat(1_000_001), options)).toThrow(
      expect.objectContaining({ name: 'QueryError', code: 'too-large' }),
    )
  })
})

describe('nesting', () => {
  test.each([
    ['a[b][c]=1&a[d]=2', { a: { b: { c: '1' }, d: '2' } }],
    ['a%5Bb%5D=1', { a: { b: '1' } }],
    ['a.b=1&c.d[e.f]=2', { 'a.b': '1', 'c.d': { 'e.f': '2' } }],
    ['a[]=1', { a: ['1'] }],
    ['a[1]=y&a[0]=x', { a: ['x', 'y'] }],
    ['a[15]=y&a[1]=x&a[]=z', { a: ['x', 'y', 'z'] }],
    ['qty[1042]=2', { qty: { 1042: '2' } }],
    ['a[999999999]=x', { a: { 999999999: 'x' } }],
    ['a[01]=x&a[-1]=y', { a: { '01': 'x', '-1': 'y' } }],
    ['0=a&1[1]=b', { 0: 'a', 1: ['b'] }],
    ['a[0][b]=1&a[0][c]=2&a[1][b]=3', { a: [{ b: '1', c: '2' }, { b: '3' }] }],
    ['a[][b]=1&a[][b]=2', { a: [{ b: '1' }, { b: '2' }] }],
    ['a=1&a[]=2', { a: ['1', '2'] }],
    ['a=1&a[b]=2', { a: { 0: '1', b: '2' } }],
    ['a[b]=2&a=1', { a: { 0: '1', b: '2' } }],
    ['a[]=1&a[length]=9', { a: { 0: '1', length: '9' } }],
    ['a[b=1&[c]=2&d[e]f=3&g[[h]]=4', { 'a[b': '1', '[c]': '2', 'd[e]f': '3', 'g[[h]]': '4' }],
  ])('bracket reads %s', (text, values) => {
    expect(parse(text, { nesting: 'bracket' })).toEqual(values)
  })

  test('dot reads both notations', () => {
    expect(parse('a.b=1&a[c].0.d=2&a%2Ee=3', { nesting: 'dot' })).toEqual({
      a: { b: '1', c: [{ d: '2' }], e: '3' },
    })
  })

  test('the index format closes any gap', () => {
    const options = { nesting: 'bracket', arrayFormat: 'index' }
    expect(parse('a[999999999]=y&a[500]=x', options)).toEqual({ a: ['x', 'y'] })
  })

  test('no key reaches a prototype', () => {
    const text = '__proto__[x]=1&constructor[prototype][x]=1&a[]=1&a[__proto__][x]=1'
    const result = parse(text, { nesting: 'bracket', reviver: (_, value) => value })
    expect(JSON.stringify(result)).toBe(
      '{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"1"}},"a":{"0":"1","__proto__":{"x":"1"}}}',
    )
    expect([{}.x, [].x, Object.getPrototypeOf(result.a)]).toEqual([undefined, undefined, null])
  })

  test('holds the limit on depth', () => {
    const deep = (levels) => `a${'[b]'.repeat(levels)}=1`
    expect(() => parse(deep(32), { nesting: 'bracket' })).not.toThrow()
    expect(() => parse(deep(33), { nesting: 'bracket' })).toThrow(/32 levels/)
    expect(() => parse(deep(33), { nesting: 'dot', limits: { depth: 33 } })).not.toThrow()
  })
})

test.each([
  ['a[]=1&b[c][]=2&d[0]=3', { arrayFormat: 'bracket' }, { a: ['1'], 'b[c]': ['2'], 'd[0]': '3' }],
  ['a[7]=y&a[2]=x&b[]=1', { arrayFormat: 'index' }, { a: ['x', 'y'], 'b[]': '1' }],
  ['a=1,,2%2C3&b=4&c=', { arrayFormat: 'comma' }, { a: ['1', '', '2', '3'], b: '4', c: '' }],
  ['a=1%252C2,3&a=4,5', { arrayFormat: 'comma' }, { a: ['1,2', '3', '4', '5'] }],
  ['a=1|2,3', { arrayFormat: 'separator', arraySeparator: '|' }, { a: ['1', '2,3'] }],
  ['a=1&a=2&a=3', { duplicates: 'first' }, { a: '1' }],
  ['a=1&a=2&a=3', { duplicates: 'last' }, { a: '3' }],
  ['a[]=1&a[]=2', { duplicates: 'last', arrayFormat: 'bracket' }, { a: ['1', '2'] }],
  ['a:1;b:x=y&z', { separator: ';', keyValueSeparator: ':' }, { a: '1', b: 'x=y&z' }],
  ['to:https://h.test/?a', { keyValueSeparator: ':' }, { to: 'https://h.test/?a' }],
  ['https://h.test/?a:1', { keyValueSeparator: ':' }, { a: '1' }],
  ['a=>1&amp;b=>2', { separator: '&amp;', keyValueSeparator: '=>' }, { a: '1', b: '2' }],
  ['a=0&a=-1.5&a=1e-7', { parseNumbers: true }, { a: [0, -1.5, 1e-7] }],
  ['a=true&b=false&c=1&d=True', { parseBooleans: true }, { a: true, b: false, c: '1', d: 'True' }],
  ['a&a=null&a=&a', { parseNull: true }, { a: [null, null, '', null] }],
  ['a=1,x', { arrayFormat: 'comma', parseNumbers: true }, { a: [1, 'x'] }],
  ['a%20b=c+d', { decode: false }, { 'a%20b': 'c+d' }],
  ['a%2Eb[c]=1', { decode: false, nesting: 'dot' }, { 'a%2Eb': { c: '1' } }],
  ['a=1%2C2,3', { decode: false, arrayFormat: 'comma' }, { a: ['1%2C2', '3'] }],
  ['a=b%20', { decoder: (raw, part) => `${part}:${raw}` }, { 'key:a': 'value:b%20' }],
])('reads %s with %j', (text, options, values) => {
  expect(parse(text, options)).toEqual(values)
})

test.each(
  '007 1.50 -0 %2B1 1e3 0x10 %201 Infinity NaN 9007199254740992 900719925474099312 0.1000000000000000001 '.split(
    ' ',
  ),
)('parseNumbers leaves "%s" as text', (raw) => {
  expect(parse(`a=${raw}`, { parseNumbers: true }).a).toBe(decodeURIComponent(raw))
})

test('the reviver gets each single value with its key, and can drop it', () => {
  const reviver = (key, value) => (value === 'x' ? undefined : `${key}:${typeof value}`)
  expect(
    parse('a=1&b[c][]=y&b[c][]=x&d[0][e]=z&f=x', { nesting: 'dot', parseNumbers: true, reviver }),
  ).toEqual({ a: 'a:number', b: { c: ['b.c:string'] }, d: [{ e: 'd.0.e:string' }] })
})

test('limits can be raised and lowered', () => {
  expect(() => parse('a=123', { limits: { length: 4 } })).toThrow(/4 characters/)
  expect(parse('a&'.repeat(10_001), { limits: { pairs: 20_000 } }).a).toHaveLength(10_001)
})

test.each([
  { nesting: true },
  { arrayFormat: 'brackets' },
  { duplicates: 'combine' },
  { separator: '' },
  { separator: '=' },
  { keyValueSeparator: 'x' },
  { arraySeparator: '||' },
  { arraySeparator: '%' },
])('refuses the options %j', (options) => {
  expect(() => parse('a=1', options)).toThrow(QueryError)
})

test('refuses what is not text', () => {
  expect(() => parse({ a: 1 })).toThrow(/Expected query text/)
})
