import { createRequire } from 'node:module'
import { codec, defineQuery } from '@querent/core'
import * as f from '@querent/core/fields'
import * as nuqs from 'nuqs/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { filters, parsers } from './.samples/docs/guides/from-nuqs/filters'
import { hasPrice, moved } from './.samples/docs/guides/from-nuqs/moved'
import { moved as fromUqp } from './.samples/docs/guides/from-use-query-params/moved'

// Its ESM build loads only in a bundler.
const uqp = createRequire(import.meta.url)('use-query-params')

afterEach(() => vi.unstubAllEnvs())

const common = {
  q: 'a+b & 100% é 😀 #1',
  price: 1.5,
  inStock: true,
  tags: ['x,y', 'a b', '[z]'],
  ids: [1, 20],
  since: new Date('2026-03-01T00:00:00Z'),
  box: { label: 'a "b" & c' },
}

describe('the guides read links that were written by', () => {
  test.each([
    ['instants', nuqs.parseAsIsoDateTime],
    ['days', nuqs.parseAsIsoDate],
  ])('nuqs, with %s', (_kind, dateParser) => {
    const serialize = nuqs.createSerializer({
      q: nuqs.parseAsString,
      price: nuqs.parseAsFloat,
      inStock: nuqs.parseAsBoolean,
      sort: nuqs.parseAsStringLiteral(['name', 'price']),
      tags: nuqs.parseAsArrayOf(nuqs.parseAsString),
      ids: nuqs.parseAsNativeArrayOf(nuqs.parseAsInteger),
      since: dateParser,
      box: nuqs.parseAsJson((value) => value),
      at: nuqs.parseAsTimestamp,
      page: nuqs.parseAsIndex,
    })
    const value = { ...common, sort: 'price', at: new Date(1e12), page: 4 }
    expect(moved.safeParse(serialize(value))).toEqual({ value, issues: [] })
  })

  test('use-query-params', () => {
    const config = {
      q: uqp.StringParam,
      price: uqp.NumberParam,
      inStock: uqp.BooleanParam,
      tags: uqp.ArrayParam,
      ids: uqp.NumericArrayParam,
      since: uqp.DateTimeParam,
      day: uqp.DateParam,
      box: uqp.JsonParam,
      sizes: uqp.DelimitedArrayParam,
    }
    vi.stubEnv('TZ', 'America/New_York')
    const value = { ...common, sizes: ['s', 'm'], day: new Date(2026, 2, 1) }
    const link = uqp.objectToSearchString(uqp.encodeQueryParams(config, value))
    expect(fromUqp.safeParse(link)).toEqual({ value, issues: [] })
  })
})

describe('the guide from nuqs', () => {
  const readByNuqs = (parser, text) => nuqs.createLoader({ x: parser })({ x: text }).x

  test.each(['', '?price=1.5&page=2', '?price=cheap&page=2x'])(
    'moves parsers that read "%s" as before',
    (link) => expect(filters.parse(link)).toEqual(nuqs.createLoader(parsers)(link)),
  )

  // That the check compiles is shown by the guide's own sample.
  test('warns that a missing value is never null', () => {
    expect([filters.parse('').price, moved.parse('').price]).toEqual([null, undefined])
    expect(hasPrice('')).toBe(true)
    expect(moved.href('/?price=5', { price: null })).toBe('/')
  })

  test("warns that a codec's decode takes null for a value", () => {
    const { parse, serialize } = nuqs.parseAsInteger
    const readBy = (decode) =>
      defineQuery({ x: codec({ decode, encode: serialize, default: 1 }) }).parse('x=abc').x
    expect(readByNuqs(nuqs.parseAsInteger.withDefault(1), 'abc')).toBe(1)
    expect([readBy(parse), readBy((text) => parse(text) ?? undefined)]).toEqual([null, 1])
  })

  test('warns that a plain default of 1 is any number', () => {
    const pages = defineQuery({ plain: 1, whole: f.int({ default: 1, min: 1 }) })
    expect(pages.parse('plain=-1.5&whole=-1.5')).toEqual({ plain: -1.5, whole: 1 })
  })

  test.each([
    ['100%25', '100%'],
    ['~', ''],
  ])('warns that a comma list reads the item %s as "%s"', (item, ours) => {
    const tags = nuqs.parseAsArrayOf(nuqs.parseAsString)
    const link = nuqs.createSerializer({ tags })({ tags: [item] })
    expect(moved.parse(link).tags).toEqual([ours])
    expect(defineQuery(f.fromNuqs({ tags })).parse(link).tags).toEqual([item])
  })

  test('warns that a time with no offset is UTC here and local there', () => {
    vi.stubEnv('TZ', 'Asia/Tokyo')
    const time = '2026-03-01T10:00'
    expect(moved.parse({ since: time }).since).toEqual(new Date(`${time}Z`))
    expect(readByNuqs(nuqs.parseAsIsoDateTime, time)).toEqual(new Date(`${time}+09:00`))
  })
})

describe("the README's comparison", () => {
  const ours = defineQuery({
    page: z.int().default(1),
    price: 0,
    inStock: false,
    day: z.date(),
    ids: z.array(z.int()),
  })
  const theirs = {
    page: nuqs.parseAsInteger.withDefault(1),
    price: nuqs.parseAsFloat.withDefault(0),
    inStock: nuqs.parseAsBoolean.withDefault(false),
    day: nuqs.parseAsIsoDateTime,
    ids: nuqs.parseAsArrayOf(nuqs.parseAsInteger),
  }

  test.each([
    ['page=12abc', 'page', 1, 1, 12],
    ['price=1,299', 'price', 0, 1, 1],
    ['inStock=on', 'inStock', true, 0, false],
    ['ids=1&ids=2', 'ids', [1, 2], 0, [1]],
  ])('%s', (link, name, value, issues, theirValue) => {
    const result = ours.safeParse(link)
    expect([
      result.value[name],
      result.issues.length,
      nuqs.createLoader(theirs)(link)[name],
    ]).toEqual([value, issues, theirValue])
  })

  test('writing page: NaN', () => {
    expect(() => ours.stringify({ page: Number.NaN })).toThrow('page')
    expect(nuqs.createSerializer(theirs)({ page: Number.NaN })).toBe('?page=NaN')
  })

  test("another program's params", () => {
    expect(ours.href('/?sig=a%2Fb%20c', { page: 2 })).toBe('/?sig=a%2Fb%20c&page=2')
    expect(nuqs.createSerializer(theirs)('/?sig=a%2Fb%20c', { page: 2 })).toBe('/?sig=a/b+c&page=2')
  })
})
