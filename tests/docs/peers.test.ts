import { createRequire } from 'node:module'
import { defineQuery } from '@querent/core'
import * as nuqs from 'nuqs/server'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { moved as fromNuqs } from './.samples/docs/guides/from-nuqs/moved'
import { moved as fromUqp } from './.samples/docs/guides/from-use-query-params/moved'

// Its ESM build loads only in a bundler.
const uqp = createRequire(import.meta.url)('use-query-params')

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
    const serialize = nuqs.createSerializer(
      {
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
      },
      { urlKeys: { inStock: 's' } },
    )
    const value = { ...common, sort: 'price', at: new Date(1e12), page: 4 }
    expect(fromNuqs.safeParse(serialize(value))).toEqual({ value, issues: [] })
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
    const value = { ...common, sizes: ['s', 'm'] }
    const link = uqp.objectToSearchString(
      uqp.encodeQueryParams(config, { ...value, day: new Date(2026, 2, 1) }),
    )
    expect(fromUqp.safeParse(link)).toEqual({ value: { ...value, day: '2026-03-01' }, issues: [] })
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
