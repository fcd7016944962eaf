import fc from 'fast-check'
import qs from 'qs'
import { describe, expect, test } from 'vitest'
import { createJsonApi, parseJsonApi, stringifyJsonApi } from '.'

describe('parseJsonApi', () => {
  test.each([
    ['sort=a,-b', { sort: ['a', '-b'] }],
    ['sort=a', { sort: ['a'] }],
    ['sort=a%2C-b&sort=c', { sort: ['a', '-b', 'c'] }],
    ['sort[]=a&sort[]=b,c', { sort: ['a', 'b', 'c'] }],
    ['sort=+a, b,', { sort: ['a', 'b'] }],
    ['sort=&include&fields[a]=', { sort: [], include: [], fields: { a: [] } }],
    ['include=a.b,c', { include: ['a.b', 'c'] }],
    ['fields[a]=x,y&fields%5Bb%5D=z', { fields: { a: ['x', 'y'], b: ['z'] } }],
    ['fields=x,y', { fields: { '': ['x', 'y'] } }],
    ['page[number]=2&page[size]=10', { page: { number: '2', size: '10' } }],
    ['filter[author.name][eq]=Doe, J', { filter: { 'author.name': { eq: 'Doe, J' } } }],
    ['filter[id]=1&filter[id]=2', { filter: { id: ['1', '2'] } }],
    ['filter=gt(age,3)&locale=de', { filter: 'gt(age,3)', locale: 'de' }],
    ['https://h.test/a?sort=%#b', { sort: ['%'] }],
    [null, {}],
  ])('%s', (text, params) => {
    expect(parseJsonApi(text)).toEqual(params)
  })

  test('reads numbers and booleans in values, and never in names', () => {
    expect(
      parseJsonApi('sort=1&fields[a]=true&page[size]=5&filter[id]=1,007&filter[on]=true', {
        parseNumbers: true,
        parseBooleans: true,
        arrayFormats: { filter: 'comma' },
      }),
    ).toEqual({
      sort: ['1'],
      fields: { a: ['true'] },
      page: { size: 5 },
      filter: { id: [1, '007'], on: true },
    })
  })

  test('inherits nothing, and holds the limits', () => {
    const { fields } = parseJsonApi('fields[__proto__]=a')
    expect(Object.getPrototypeOf(fields)).toBeNull()
    expect(Object.entries(fields)).toEqual([['__proto__', ['a']]])
    expect(() => parseJsonApi('a&b', { limits: { pairs: 1 } })).toThrow(/1 pairs/)
  })
})

describe('stringifyJsonApi', () => {
  test.each([
    [{ sort: ['a', '-b'], include: ['a.b', 'c'] }, 'sort=a,-b&include=a.b,c'],
    [{ fields: { a: ['x', 'y'], b: undefined } }, 'fields[a]=x,y'],
    [{ sort: [], include: [], fields: { a: [] }, filter: { id: [] } }, 'include=&fields[a]='],
    [{ page: { size: 5 }, filter: { id: [1, 2] } }, 'page[size]=5&filter[id]=1&filter[id]=2'],
    [{ filter: { q: 'a,b' }, locale: 'de' }, 'filter[q]=a,b&locale=de'],
  ])('%j', (params, text) => {
    expect(stringifyJsonApi(params)).toBe(text.replaceAll('[', '%5B').replaceAll(']', '%5D'))
  })

  test('skips empty filters, and keeps an empty include', () => {
    const options = { skipEmptyString: true, skipNull: true, prefix: true }
    expect(stringifyJsonApi({ include: [], filter: { q: '', r: null } }, options)).toBe('?include=')
  })

  test('round-trips, and qs reads the same page and filter', () => {
    const name = fc.stringMatching(/^x[a-z.]{0,4}$/)
    const names = fc.array(name, { maxLength: 3 })
    const text = fc.string({ unit: 'grapheme' })
    const values = fc.dictionary(name, fc.oneof(text, fc.tuple(text, text)), { minKeys: 1 })
    const params = fc.record({
      sort: fc.array(name, { minLength: 1 }),
      include: names,
      fields: fc.dictionary(name, names, { minKeys: 1 }),
      page: values,
      filter: values,
    })
    fc.assert(
      fc.property(params, (given) => {
        const link = stringifyJsonApi(given)
        expect(parseJsonApi(link)).toEqual(given)
        expect(parseJsonApi(new URLSearchParams(link))).toEqual(given)
        expect(qs.parse(link)).toMatchObject({ page: given.page, filter: given.filter })
      }),
      { seed: 1 },
    )
  })
})

describe('createJsonApi', () => {
  test('gives each parameter its own list format', () => {
    const api = createJsonApi({
      arrayFormats: {
        filter: 'comma',
        'filter[q]': 'repeat',
        'filter[tag]': 'bracket',
        'filter[box]': 'separator',
        include: 'index',
      },
      arraySeparator: '|',
      encode: false,
    })
    const params = {
      include: ['a'],
      filter: { id: { in: ['1', '2'] }, q: 'a,b', tag: ['x'], box: ['3,5', '4'] },
    }
    const link = 'include[0]=a&filter[id][in]=1,2&filter[q]=a,b&filter[tag][]=x&filter[box]=3,5|4'
    expect(api.stringify(params)).toBe(link)
    expect(api.parse(link)).toEqual(params)
  })

  test('shares nothing between instances', () => {
    const commas = createJsonApi({ arrayFormats: { filter: 'comma' } })
    expect(createJsonApi().parse('filter[a]=1,2')).toEqual({ filter: { a: '1,2' } })
    expect(commas.parse('filter[a]=1,2')).toEqual({ filter: { a: ['1', '2'] } })
  })

  test('refuses an unknown format', () => {
    expect(() => parseJsonApi('', { arrayFormats: { filter: 'csv' } })).toThrow(/"csv"/)
  })
})

test.each([
  ['filter[stars][5]=on', { stars: { 5: 'on' } }],
  ['filter[stars][3]=a&filter[stars][5]=b', { stars: { 3: 'a', 5: 'b' } }],
  ['filter[2][x]=a', { 2: { x: 'a' } }],
  ['filter[stars][0]=on', { stars: ['on'] }],
  ['filter[id][0]=a&filter[id][1]=b', { id: ['a', 'b'] }],
  ['filter[or][0][a]=1&filter[or][1][a]=2', { or: [{ a: '1' }, { a: '2' }] }],
  ['filter[id]=a&filter[id]=b', { id: ['a', 'b'] }],
])('no digit of %s is dropped', (link, filter) => {
  expect(parseJsonApi(link)).toEqual({ filter })
  expect(stringifyJsonApi(parseJsonApi(link), { encode: 'values' })).toBe(link)
})

test('digits are positions where the list format says so', () => {
  const options = { arrayFormats: { filter: 'index' } }
  expect(parseJsonApi('filter[id][5]=b&filter[id][1]=a', options).filter).toEqual({
    id: ['a', 'b'],
  })
})
