import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { changedKeys, copyKeys, editPairs } from './edit'
import { encodeText } from './escape'
import { formatPairs, parsePairs } from './pairs'
import { childKey, segmentName, splitPath } from './path'
import { searchOf, withSearch } from './url'

const entries = (text) => parsePairs(text).map(({ key, text }) => [key, text])

describe('pairs', () => {
  test('ASCII text splits and decodes as URLSearchParams does', () => {
    const piece = fc.constantFrom(
      ...'ab=&+%2FfeC39 ;',
      '%C3%A9',
      '%E2%82',
      '%F0%9F%98%80',
      '%EF%BB%BF',
    )
    fc.assert(
      fc.property(fc.string({ unit: piece }), (text) => {
        expect(entries(text)).toEqual([...new URLSearchParams(text)])
      }),
      { seed: 1, numRuns: 2000 },
    )
  })

  test('a bad escape does not spoil the text around it', () => {
    expect(entries('a=é%FF%20100%&b=\ud800')).toEqual([
      ['a', 'é\uFFFD 100%'],
      ['b', '\uFFFD'],
    ])
  })

  test('only letters, digits and - _ . ~ , : / @ are written as they are', () => {
    const ascii = String.fromCharCode(...Array(128).keys())
    expect(encodeText(ascii).replace(/%[\dA-F]{2}|[a-zA-Z\d]/g, '')).toBe(',-./:@_~')
    expect(encodeText('a b+é\ud800')).toBe('a%20b%2B%C3%A9%EF%BF%BD')
  })

  test('edits keep the bytes and order of other pairs', () => {
    const pairs = parsePairs('x=%7e+1&a=1&flag&a=2&y=%ZZ')
    expect(formatPairs(editPairs(pairs, (params) => params.set('a', '3 4')))).toBe(
      'x=%7e+1&a=3%204&flag&y=%ZZ',
    )
    expect(formatPairs(copyKeys(pairs, parsePairs('n=1&x=2'), ['n', 'a']))).toBe(
      'x=%7e+1&flag&y=%ZZ&n=1',
    )
  })

  test('escaping and the order of keys are no change, but the order of values is', () => {
    const changed = (a, b) => [...changedKeys(parsePairs(a), parsePairs(b))]
    expect(changed('a=x+y&b', 'b=&a=x%20y')).toEqual([])
    expect(changed('a=1&a=2&c=1', 'a=2&a=1&d=1')).toEqual(['a', 'c', 'd'])
  })
})

describe('paths', () => {
  test.each([
    ['a', ['a']],
    ['a.b[c][]', ['a', 'b', 'c', '']],
    ['a[b.c].d', ['a', 'b.c', 'd']],
    ['a[b', ['a[b']],
    ['a[b]c', ['a[b]c']],
    ['.a', ['.a']],
  ])('%s', (key, path) => expect(splitPath(key)).toEqual(path))

  test.each(['dot', 'bracket'])('any name survives %s nesting', (nesting) => {
    const unit = fc.constantFrom(...'.[]%25EBDa', '%2E', '%25')
    fc.assert(
      fc.property(fc.string({ unit }), (name) => {
        expect(splitPath(childKey('r', name, nesting)).map(segmentName)).toEqual(['r', name])
      }),
      { seed: 1, numRuns: 500 },
    )
  })
})

describe('URLs', () => {
  test.each([
    ['a=1', 'a=1'],
    ['?a=1#top', 'a=1'],
    ['/p?a=1#x?b=2', 'a=1'],
    ['/p#x?b=2', ''],
    ['products?a=1', 'a=1'],
    ['https://h.test/a=b', ''],
    ['next=/p?a=1', 'next=/p?a=1'],
    ['u=https://h.test/?a=1', 'u=https://h.test/?a=1'],
  ])('the query of %s', (text, search) => expect(searchOf(text)).toBe(search))

  test('another query keeps the path and the fragment', () => {
    expect(withSearch('/a%2fb?x=1#y?z', 'n=2')).toBe('/a%2fb?n=2#y?z')
    expect(withSearch('/a?x=1#y', '')).toBe('/a#y')
  })
})
