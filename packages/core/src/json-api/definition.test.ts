import { expect, test } from 'vitest'
import * as z from 'zod'
import { createQueryStore, memoryHistory } from '..'
import { jsonApiQuery, parseJsonApi, stringifyJsonApi } from '.'

const schema = {
  sort: ['title', 'date'],
  include: ['author', 'comments.author'],
  fields: { articles: ['title', 'body'], people: ['name'] },
  page: { number: 1, size: 20 },
  filter: { q: '', tags: [] },
}
const articles = jsonApiQuery(schema)

test('an empty link gives the defaults', () => {
  expect(articles.parse('')).toEqual({
    sort: [],
    include: [],
    fields: {},
    page: { number: 1, size: 20 },
    filter: { q: '', tags: [] },
  })
  expect(articles.stringify(articles.defaults)).toBe('')
})

test('writes JSON:API, and reads it back', () => {
  const state = {
    sort: ['-date', 'title'],
    include: ['comments.author'],
    fields: { articles: ['title', 'body'], people: [] },
    page: { number: 2, size: 5 },
    filter: { q: 'a,b', tags: ['x', 'y'] },
  }
  const link = articles.stringify(state)
  expect(decodeURIComponent(link)).toBe(
    'sort=-date,title&include=comments.author&fields[articles]=title,body&fields[people]=' +
      '&page[number]=2&page[size]=5&filter[q]=a,b&filter[tags]=x&filter[tags]=y',
  )
  expect(articles.parse(link)).toEqual(state)
  expect(stringifyJsonApi(state)).toBe(link)
  expect(parseJsonApi(link, { parseNumbers: true })).toEqual(state)
})

test('drops an unknown name alone, and refuses to write one', () => {
  const { value, issues } = articles.safeParse('sort=secret,-date&fields[people]=name,password')
  expect(value).toMatchObject({ sort: ['-date'], fields: { people: ['name'] } })
  expect(issues.map((issue) => issue.text)).toEqual(['secret', 'password'])
  expect(() => articles.stringify({ include: ['secret'] })).toThrow(/one of author/)
})

test('takes defaults, and checks them', () => {
  const newest = jsonApiQuery(schema, {
    defaults: { sort: ['-date'], fields: { people: ['name'] } },
  })
  expect(newest.parse('')).toMatchObject({ sort: ['-date'], fields: { people: ['name'] } })
  expect(newest.stringify({ sort: ['-date'] })).toBe('')
  expect(newest.parse(newest.stringify({ sort: [] })).sort).toEqual([])
  expect(() => jsonApiQuery(schema, { defaults: { sort: ['age'] } })).toThrow(/Invalid default/)
  expect(() => jsonApiQuery({}, { defaults: { sort: [] } })).toThrow(/sort/)
})

test('takes zod, and has only the parameters that it is given', () => {
  const pages = jsonApiQuery({ page: z.object({ size: z.int().max(50).default(20) }) })
  expect(pages.parse('page[size]=500&sort=a')).toEqual({ page: { size: 20 } })
})

test('works in a store, with the options of any definition', async () => {
  const table = jsonApiQuery(schema, {
    fields: { page: { resetOn: ['sort'] }, filter: { arrayFormat: 'comma' } },
  })
  const history = memoryHistory('/a?page[number]=3&ref=x')
  const store = createQueryStore({ history })
  await store.set(table, { sort: ['title'], filter: { q: '', tags: ['a', 'b'] } })
  expect(history.url).toBe('/a?ref=x&sort=title&filter%5Btags%5D=a,b')
})
