// @vitest-environment node
import { createQueryStore, memoryHistory } from '@querent/core'
import * as f from '@querent/core/fields'
import { oldLinks } from '@querent/core/mini'
import { expect, test } from 'vitest'
import { defineTable } from './index'

const people = defineTable({
  sort: ['name', 'age'],
  hide: ['age', 'team'],
  filters: { name: f.string(), age: f.range(f.int()), team: f.oneOf(['red', 'blue']) },
  pageSize: 20,
})

/** Makes one write, and gives the query and the options that it had. */
function write(definition, url, patch) {
  const store = createQueryStore({ history: memoryHistory(url) })
  let written
  store.use(({ options }, next) => {
    written = options
    next()
  })
  store.set(definition, patch)
  const { search } = store
  store.destroy()
  return { search, ...written }
}

test('reads and writes each key', () => {
  const link = 'page=3&size=50&sort=-age,name&q=ada&hide=age,team&name=a&age=30..40&team=red'
  const state = people.parse(link)
  expect(state).toEqual({
    page: 2,
    size: 50,
    sort: [
      { id: 'age', desc: true },
      { id: 'name', desc: false },
    ],
    q: 'ada',
    hide: ['age', 'team'],
    name: 'a',
    age: { min: 30, max: 40 },
    team: 'red',
  })
  expect(people.stringify(state)).toBe(link)
})

test('needs no option', () => {
  expect(defineTable().parse('sort=name')).toEqual({ page: 0, size: 10, sort: [], q: '', hide: [] })
})

test.each([
  'size=101',
  'size=0',
  'size=-5',
  'size=1.5',
  'size=Infinity',
  'page=0',
  'page=1e99',
  'sort=password',
  'hide=name',
  'team=green',
])('a server never gets %s', (link) => {
  const { value, issues } = people.safeParse(link)
  expect(value).toEqual(people.defaults)
  expect(issues).toMatchObject([{ key: link.split('=')[0] }])
})

test('the largest page is 100 rows, the default size, or what is asked for', () => {
  expect(defineTable({ pageSize: 500 }).safeParse('size=499').value.size).toBe(499)
  expect(defineTable({ pageSize: 500 }).safeParse('size=501').value.size).toBe(500)
  expect(defineTable({ maxPageSize: 1000 }).parse('size=1000').size).toBe(1000)
})

test.each([
  [{ q: 'a' }, 'q=a', 300],
  [{ name: 'a' }, 'name=a', 300],
  [{ age: { min: 1, max: 2 } }, 'age=1..2', 300],
  [{ team: 'red' }, 'team=red', 0],
  [{ size: 5 }, 'size=5', 0],
  [{ hide: ['age'] }, 'page=3&hide=age', 0],
])(
  'any hook’s write of %j is debounced and resets the page as the table’s',
  (patch, search, debounce) => {
    expect(write(people, '/?page=3', patch)).toMatchObject({ search, debounce })
  },
)

test('options for one field are laid over those for the table', () => {
  const table = defineTable({
    shallow: false,
    history: 'push',
    debounce: 50,
    oldLinks,
    fields: {
      hide: { shallow: true },
      q: { key: 'search', aliases: ['term'], history: 'replace' },
      page: { key: 'p' },
    },
  })
  expect(write(table, '/', { hide: ['a'] })).toMatchObject({ shallow: true, history: 'push' })
  expect(write(table, '/?p=2&term=a', { q: 'b' })).toMatchObject({
    search: 'search=b',
    shallow: false,
    history: 'replace',
    debounce: 50,
  })
})

test('a slider’s throttle takes the place of the debounce', () => {
  const table = defineTable({
    filters: { age: f.range(f.int()) },
    fields: { age: { throttle: 100 } },
  })
  expect(write(table, '/', { age: { min: 1 } })).toMatchObject({ debounce: 0, throttle: 100 })
})

test('`extend` keeps the table’s resets and write options', () => {
  const table = defineTable({ shallow: false }).extend(
    { tab: f.string() },
    { fields: { page: { resetOn: ['tab'] } } },
  )
  expect(write(table, '/?page=2', { tab: 'a' })).toMatchObject({ search: 'tab=a', shallow: false })
  expect(write(table, '/?page=2', { q: 'a' })).toMatchObject({ search: 'q=a', debounce: 300 })
})

test('a prefix can be joined another way', () => {
  const joined = { prefixSeparator: '_' }
  expect(defineTable({ prefix: 'pods', ...joined }).stringify({ page: 1 })).toBe('pods_page=2')
  expect(people.withPrefix('pods', joined).stringify({ name: 'a' })).toBe('pods_name=a')
})

test('a filter cannot take one of the table’s own names', () => {
  expect(() => defineTable({ filters: { size: f.int() } })).toThrow(/"size".*another id/)
})
