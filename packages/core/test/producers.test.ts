// Links as other programs really write them, each produced here by that program.
// Those of nuqs and use-query-params are in tests/docs, beside the guides for moving from them.
import axios from 'axios'
import { JSDOM } from 'jsdom'
import qs from 'qs'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { defineQuery } from '../src/index'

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
