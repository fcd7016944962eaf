import fc from 'fast-check'
import qs from 'qs'
import { describe, expect, test } from 'vitest'
import { parse, Query, stringify } from '.'

const bracket = { nesting: 'bracket' } as const
const dot = { nesting: 'dot' } as const

describe('a list in mixed spellings', () => {
  test.each([
    ['a[]=x&a[0]=y', ['x', 'y']],
    ['a=x&a[0]=y', ['x', 'y']],
    ['a[0]=x&a=y&a[1]=z', ['x', 'y', 'z']],
    ['a[]=w&a[]=x&a[0]=y&a[1]=z', ['w', 'x', 'y', 'z']],
    ['a[]=x&a[0]=y&a[1]=z', ['x', 'y', 'z']],
    ['a[]=x&a[0][b]=1&a[0][c]=2', ['x', { b: '1', c: '2' }]],
    ['a[]=x&a[b]=y&a[0]=z', { 0: 'x', 1: 'z', b: 'y' }],
    ['a[0]=x&a[0]=y', [['x', 'y']]],
  ])('%s', (link, a) => {
    expect(parse(link, bracket)).toEqual({ a })
  })

  test('loses no item to `duplicates`', () => {
    expect(parse('a[]=x&a[0]=y', { ...bracket, duplicates: 'last' })).toEqual({ a: ['x', 'y'] })
  })

  test('is found by the index that the link spells', () => {
    const query = Query.from('a[]=x&a[0]=y')
    expect([query.get('a'), query.get('a[0]')]).toEqual([['x', 'y'], 'y'])
  })
})

test.each([
  ['a.=x', { 'a.': 'x' }],
  ['a.b.=x', { a: { 'b.': 'x' } }],
  ['a..b=x', { 'a.': { b: 'x' } }],
  ['Inc.[0]=x', { 'Inc.': ['x'] }],
  ['...=x', { '...': 'x' }],
])('a dot that no name follows is text: %s', (link, values) => {
  expect(parse(link, dot)).toEqual(values)
})

test.each([
  () => stringify({}, { encoder: 'x' }),
  () => stringify({}, { replacer: ['a'] }),
  () => stringify({}, { sort: 'asc' }),
  () => stringify({}, { encode: 'keys' }),
  () => stringify({}, { space: ' ' }),
  () => stringify({}, { space: '+', separator: '+' }),
  () => parse('', { decoder: {} }),
  () => parse('', { reviver: true }),
  () => parse('', { separator: /[;,]/ }),
  () => parse('', { limits: { depth: Number.NaN } }),
  () => parse('', { limits: 5 }),
])('a senseless option is refused: %s', (call) => {
  expect(call).toThrow(expect.objectContaining({ code: 'invalid-value' }))
})

describe('options that qs has too', () => {
  const values = { a: [{ b: 'x y', c: [] }], d: { e: 'é&' } }

  test.each([
    [{ ...bracket, encode: 'values' }, { encodeValuesOnly: true }],
    [{ ...bracket, space: '+' }, { format: 'RFC1738' }],
    [{ ...dot, bracketIndexes: true }, { allowDots: true }],
    [
      { ...bracket, encode: 'values', emptyLists: true },
      { encodeValuesOnly: true, allowEmptyArrays: true },
    ],
  ])('%j', (ours, theirs) => {
    expect(stringify(values, ours)).toBe(qs.stringify(values, theirs))
  })

  test('any names and texts come back, whatever the escaping', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab0 +%2&=#?/.[];:é\n') })
    const name = text.filter((each) => /\D/.test(each))
    const options = fc.record({
      nesting: fc.constantFrom('dot', 'bracket'),
      encode: fc.constantFrom(true, 'values'),
      space: fc.constantFrom('%20', '+'),
      bracketIndexes: fc.boolean(),
      emptyLists: fc.constant(true),
      separator: fc.constantFrom('&', ';'),
    })
    const lists = fc.dictionary(name, fc.array(fc.dictionary(name, text, { minKeys: 1 })))
    fc.assert(
      fc.property(lists, options, (values, options) => {
        expect(parse(stringify(values, options), options)).toEqual(values)
      }),
      { seed: 1, numRuns: 300 },
    )
  })
})

test.each(['repeat', 'bracket', 'index', 'comma'])('an empty %s list comes back', (arrayFormat) => {
  const options = { arrayFormat, emptyLists: true, parseNull: 'bare' }
  const values = { a: [], b: ['', 'x'], c: null }
  expect(parse(stringify(values, options), options)).toEqual(values)
})

test('a null item is not taken for an empty list', () => {
  const options = { arrayFormat: 'bracket', emptyLists: true, parseNull: 'bare' }
  expect(parse(stringify({ a: ['x', null] }, options), options)).toEqual({ a: ['x', null] })
})

test("parseNull: 'bare' leaves the text null alone", () => {
  expect(parse('a&b=null&c=', { parseNull: 'bare' })).toEqual({ a: null, b: 'null', c: '' })
})
