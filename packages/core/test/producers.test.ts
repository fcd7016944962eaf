// Links as other programs really write them, each produced here by that program.
import { createRequire } from 'node:module'
import axios from 'axios'
import { JSDOM } from 'jsdom'
import * as nuqs from 'nuqs/server'
import qs from 'qs'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { codec, defineQuery, json } from '../src/index'

// Its ESM build loads only in a bundler.
const uqp = createRequire(import.meta.url)('use-query-params')

const fields = {
  q: z.string().default(''),
  tags: z.array(z.string()).default([]),
  ids: z.array(z.int()).default([]),
  inStock: z.boolean().default(false),
  since: z.date().optional(),
}
const nested = {
  price: z.object({ min: z.number().optional(), max: z.number().optional() }),
  sort: z.array(z.object({ id: z.string(), desc: z.boolean() })).default([]),
}
const flatState = {
  q: 'a+b & 100% é 😀 #1',
  tags: ['x,y', 'a b', '[z]'],
  ids: [1, 20],
  inStock: true,
  since: new Date('2026-03-01T10:00:00Z'),
}
const nestedState = {
  price: { min: 1.5, max: 20 },
  sort: [
    { id: 'name', desc: true },
    { id: 'age', desc: false },
  ],
}
const state = { ...flatState, ...nestedState }
const query = defineQuery({ ...fields, ...nested })
const reads = (definition, link, value) =>
  expect(definition.safeParse(link)).toEqual({ value, issues: [] })

test('an HTML GET form, with its empty inputs and its checkbox', () => {
  const { window } = new JSDOM(`<form>
    <input name="q" value="red shoes"> <input name="price[min]" type="number"> <input name="price[max]" value="20">
    <select name="tags" multiple><option selected>a,b</option><option>c</option><option selected>d</option></select>
    <input type="checkbox" name="inStock" checked> <input type="checkbox" name="ids[]" value="1">
    <input type="datetime-local" name="since" value="2026-03-01T10:00"></form>`)
  const link = new URLSearchParams([...new window.FormData(window.document.forms[0])]).toString()
  reads(query, link, {
    ...query.defaults,
    q: 'red shoes',
    price: { max: 20 },
    tags: ['a,b', 'd'],
    inStock: true,
    since: flatState.since,
  })
})

test('URLSearchParams, which joins a list with commas', () => {
  const link = new URLSearchParams({ q: state.q, ids: state.ids, inStock: true }).toString()
  reads(query, link, { ...query.defaults, q: state.q, ids: state.ids, inStock: true })
})

test.each([
  {},
  { allowDots: true },
  { encodeValuesOnly: true },
  { format: 'RFC1738', addQueryPrefix: true },
])('qs with %j', (options) => {
  reads(query, qs.stringify(state, options), state)
})

test.each(['brackets', 'repeat'])('qs with %s lists', (arrayFormat) => {
  reads(defineQuery(fields), qs.stringify(flatState, { arrayFormat }), flatState)
})

test('axios', () => reads(query, axios.getUri({ url: '/products', params: state }), state))

describe('the settings in the guides for moving', () => {
  const box = { x: 1, label: 'a "b" & c' }
  const boxSchema = json(z.object({ x: z.number(), label: z.string() }))

  test('nuqs', () => {
    const link = nuqs.createSerializer(
      {
        q: nuqs.parseAsString,
        tags: nuqs.parseAsArrayOf(nuqs.parseAsString),
        ids: nuqs.parseAsNativeArrayOf(nuqs.parseAsInteger),
        inStock: nuqs.parseAsBoolean,
        since: nuqs.parseAsIsoDateTime,
        day: nuqs.parseAsIsoDate,
        at: nuqs.parseAsTimestamp,
        page: nuqs.parseAsIndex,
        box: nuqs.parseAsJson((value) => value),
        none: nuqs.parseAsArrayOf(nuqs.parseAsString).withDefault(['a']),
      },
      { urlKeys: { inStock: 's' } },
    )
    const moved = defineQuery(
      {
        ...fields,
        day: z.date(),
        at: z.codec(z.int(), z.date(), {
          decode: (ms) => new Date(ms),
          encode: (date) => date.getTime(),
        }),
        page: z
          .codec(z.int().min(1), z.int(), { decode: (n) => n - 1, encode: (index) => index + 1 })
          .default(0),
        box: boxSchema,
        none: ['a'],
      },
      { arrayFormat: 'comma', fields: { inStock: { key: 's' }, ids: { arrayFormat: 'repeat' } } },
    )
    const value = {
      ...flatState,
      day: new Date('2026-03-01'),
      at: new Date(1e12),
      page: 4,
      box,
      none: [],
    }
    reads(moved, link(value), value)
  })

  test('use-query-params', () => {
    const config = {
      q: uqp.StringParam,
      tags: uqp.ArrayParam,
      ids: uqp.NumericArrayParam,
      inStock: uqp.BooleanParam,
      since: uqp.DateTimeParam,
      day: uqp.DateParam,
      box: uqp.JsonParam,
      sizes: uqp.DelimitedArrayParam,
    }
    const value = { ...flatState, box, sizes: ['s', 'm'] }
    const link = uqp.objectToSearchString(
      uqp.encodeQueryParams(config, { ...value, day: new Date(2026, 2, 1) }),
    )
    const sizes = codec({
      decode: (text) => (text ? text.split('_') : []),
      encode: (items) => items.join('_'),
      default: [],
    })
    reads(defineQuery({ ...fields, day: z.iso.date(), box: boxSchema, sizes }), link, {
      ...value,
      day: '2026-03-01',
    })
  })
})
