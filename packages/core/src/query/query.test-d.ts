import { expectTypeOf, test } from 'vitest'
import { getQuery, parseUrl, Url, withQuery } from '../url'
import { type NestedQuery, type NestedValue, type ParseOptions, parse, Query, stringify } from '.'

test('the result follows the options', () => {
  expectTypeOf(parse('').a).toEqualTypeOf<string | string[] | undefined>()
  expectTypeOf(parse('', { duplicates: 'last' }).a).toEqualTypeOf<string | undefined>()
  expectTypeOf(parse('', { duplicates: 'last', arrayFormat: 'comma' }).a).toEqualTypeOf<
    string | string[] | undefined
  >()
  expectTypeOf(
    parse('', { duplicates: 'first', parseNumbers: true, parseBooleans: false, parseNull: true }).a,
  ).toEqualTypeOf<string | number | null | undefined>()
  expectTypeOf(parse('', { nesting: 'dot', parseBooleans: true })).toEqualTypeOf<
    NestedQuery<string | boolean>
  >()
  expectTypeOf(getQuery('', { duplicates: 'last' }).a).toEqualTypeOf<string | undefined>()
  expectTypeOf(parseUrl('', { nesting: 'dot' }).query).toEqualTypeOf<NestedQuery>()
})

test('options that are known only at run time give the widest result', () => {
  const options = {} as Omit<ParseOptions, 'reviver'>
  expectTypeOf(parse('', options)).toEqualTypeOf<NestedQuery<string | number | boolean | null>>()
  parse('', {} as ParseOptions)
})

test('the reviver gets what the options give, and decides the result', () => {
  const result = parse('', {
    duplicates: 'last',
    parseNumbers: true,
    decoder: (raw) => raw.trim(),
    reviver(key, value) {
      expectTypeOf(value).toEqualTypeOf<string | number>()
      return key === 'at' ? new Date(value) : undefined
    },
  })
  expectTypeOf(result.at).toEqualTypeOf<Date | undefined>()
})

test('wrong options and values are rejected', () => {
  // @ts-expect-error not a format
  parse('', { arrayFormat: 'brackets' })
  // @ts-expect-error not an option
  parse('', { nesting: 'dot', parseNumber: true })
  // @ts-expect-error not an object
  stringify('a=1')
  // @ts-expect-error escaping cannot be switched off in a URL
  withQuery('/', {}, { encode: false })
  // @ts-expect-error one value at a time
  Query.from('').add('a', [1])
})

test('Query and Url', () => {
  expectTypeOf(Query.from('').get('a')).toEqualTypeOf<NestedValue | undefined>()
  expectTypeOf(Query.from('').get('a', null)).toEqualTypeOf<NestedValue | null>()
  Url.from('/').with({ query: (query) => expectTypeOf(query).toEqualTypeOf<Query>() && query })
})

test("parseNull: 'bare' can give null", () => {
  const { a } = parse('', { duplicates: 'last', parseNull: 'bare' })
  expectTypeOf(a).toEqualTypeOf<string | null | undefined>()
})
