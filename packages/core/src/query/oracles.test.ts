import fc from 'fast-check'
import qs from 'qs'
import queryString from 'query-string'
import { describe, expect, test } from 'vitest'
import { decodeText, encodeText } from '../wire/escape'
import { segmentName, splitPath } from '../wire/path'
import { parse, Query, stringify } from '.'
import { decodeQuickly, encodeQuickly } from './escape'
import { splitKey } from './key'

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 })
const madeOf = (pieces, limits) => fc.string({ unit: fc.constantFrom(...pieces), ...limits })

const ASCII = [...'ab01 &=+%?#/:,;|.[]~\0', '%2C', '%25', '%2E', '%5B', '%7C', '://', '__proto__']
const ESCAPES = ['%20', '%C3%A9', '%c3', '%F0%9F%98%80', '%FF', '%2', '%3D', '%26']
const text = madeOf([...ASCII, 'é', '😀'])
const anyText = madeOf([...ASCII, ...ESCAPES, 'é', '😀', '\uD800', '\uDC00'], { maxLength: 25 })
const word = fc.stringMatching(/^x[a-z]{0,3}$/)
const listOf = (item, minLength) => fc.array(item, { minLength, maxLength: 4 })
const flatOf = (key, item, minLength = 2) =>
  fc.dictionary(key, fc.oneof(item, listOf(item, minLength)))

function nestedOf(key, minLength) {
  const { object } = fc.letrec((tie) => ({
    object: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 3 }),
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      listOf(text, minLength),
      tie('object'),
      listOf(tie('object'), 1),
    ),
  }))
  return object
}

function grouped(params) {
  const entries = [...params.keys()].map((key) => [key, params.getAll(key)])
  return Object.fromEntries(entries.map(([key, all]) => [key, all.length > 1 ? all : all[0]]))
}

const sameJson = (a, b) => expect(JSON.stringify(a)).toBe(JSON.stringify(b))

describe.each([undefined, {}])('URLSearchParams, with the options %j', (options) => {
  test('reads any text as we do', () => {
    // Through a URL, since Node's own text parser mangles non-ASCII text beside a bad escape.
    check(anyText, (given) => {
      const search = `?${given.replaceAll('#', '')}&`
      const { searchParams } = new URL(search, 'https://h.test')
      sameJson(parse(search, options), grouped(searchParams))
    })
  })

  test('reads what we write', () => {
    check(flatOf(text, text), (values) => {
      sameJson(grouped(new URLSearchParams(stringify(values, options))), values)
    })
  })
})

describe.each(['bracket', 'dot'])('qs, with %s nesting', (nesting) => {
  const allowDots = nesting === 'dot'
  // qs takes `]=` in a value for the end of the key.
  const values = nestedOf(word, 2).filter((value) => !JSON.stringify(value).includes(']='))

  test.each(['repeat', 'bracket', 'index'])('reads what we write as %s', (arrayFormat) => {
    check(values, (given) => {
      const link = stringify(given, { nesting, arrayFormat })
      expect(qs.parse(link, { allowDots, depth: 32 })).toEqual(given)
    })
  })

  test('writes what we read', () => {
    check(nestedOf(word, 1), (given) => {
      expect(parse(qs.stringify(given, { allowDots }), { nesting })).toEqual(given)
    })
  })
})

describe.each([
  ['repeat', 'none', text],
  ['bracket', 'bracket', text],
  ['index', 'index', text],
  // The two hide a separator inside an item differently, and query-string drops a first empty item.
  ['comma', 'comma', madeOf([...'ab &=+?é'], { minLength: 1 })],
  ['separator', 'separator', madeOf([...'ab &=+?,é'], { minLength: 1 })],
])('query-string, with %s lists', (arrayFormat, theirFormat, item) => {
  const ours = { arrayFormat, arraySeparator: '~', parseNull: true }
  const theirs = {
    arrayFormat: theirFormat,
    arrayFormatSeparator: theirFormat === 'comma' ? ',' : '~',
  }
  const values = fc.dictionary(word, fc.oneof(item, listOf(item, 2), fc.constant(null)))

  test('each reads what the other writes', () => {
    check(values, (given) => {
      expect(parse(queryString.stringify(given, theirs), ours)).toEqual(given)
      expect(queryString.parse(stringify(given, ours), theirs)).toEqual(given)
    })
  })
})

describe.each(['repeat', 'bracket', 'index', 'comma', 'separator'])('%s lists', (arrayFormat) => {
  const keepsOne = arrayFormat === 'bracket' || arrayFormat === 'index'
  const separators = fc.constantFrom(
    {},
    { separator: ';' },
    { separator: ',', keyValueSeparator: ':' },
  )

  test.each([undefined, 'bracket', 'dot'])('round-trip with the nesting %s', (nesting) => {
    const name = text.filter((key) => !/^\d*$/.test(key))
    const values = nesting
      ? nestedOf(name, keepsOne ? 1 : 2)
      : flatOf(keepsOne ? name.filter((key) => !key.endsWith(']')) : text, text, keepsOne ? 1 : 2)
    check(values, separators, fc.constantFrom('|', ' ', '.'), (given, more, arraySeparator) => {
      const options = { nesting, arrayFormat, arraySeparator, ...more }
      const link = stringify(given, options)
      sameJson(parse(link, options), given)
      if (!more.separator) sameJson(parse(new URLSearchParams(link), options), given)
    })
  })

  test('no text makes parse throw', () => {
    check(anyText, fc.constantFrom(undefined, 'bracket', 'dot'), (given, nesting) => {
      expect(Object.getPrototypeOf(parse(given, { arrayFormat, nesting }))).toBeNull()
    })
  })
})

test('nesting loses no value, whatever the keys', () => {
  const key = madeOf(['a', 'b', '[]', '[0]', '[1]', '[99]', '[a]', '.a', '.0'], { maxLength: 4 })
  check(fc.array(key), (keys) => {
    const link = `?${keys.map((name, index) => `${name}=v${index}`).join('&')}`
    const values = parse(link, { nesting: 'dot' })
    expect(JSON.stringify(values).match(/v\d+/g) ?? []).toHaveLength(keys.length)
    expect(Query.from(link).toObject()).toEqual(values)
  })
})

test('the quick forms agree with the wire', () => {
  check(anyText, (given) => {
    expect(encodeQuickly(given)).toBe(encodeText(given))
    expect(decodeQuickly(given)).toBe(decodeText(given))
    // A record's key may be empty, so only a definition reads a dot with no name as nesting.
    const key = given.replace(/\.(?=[.[]|$)/g, '.x')
    expect(splitKey(key, 'dot', 32)).toEqual(splitPath(key).map(segmentName))
  })
})
