// The links of the ready-made fields. Bookmarks hold these, so no row is ever changed or removed.
import * as f from '../src/fields/index'
import { defineQuery } from '../src/mini'

const ids = ['name', 'price', 'user.name', '-x', 'a,b']

export const definition = defineQuery({
  sort: f.sort(ids, { default: [{ id: 'name', desc: false }] }),
  order: f.sort(ids, { separator: '.' }),
  spring: f.sort(ids, { separator: ',' }),
  price: f.range(f.number()),
  size: f.range(f.number(), { separator: '-', default: { min: 1 } }),
  words: f.range(f.string()),
  stay: f.range(f.day()),
  during: f.period(),
  filter: f.conditions({
    status: { value: f.oneOf(['open', 'done']), operators: ['is', 'not'] },
    title: [{ value: f.string(), operators: ['has'] }, { operators: ['empty'] }],
    tags: { value: f.list(f.string()), operators: ['in'] },
    'a:b': { value: f.range(f.int()), operators: ['between'] },
  }),
  day: f.day(),
  ms: f.timestamp(),
  s: f.timestamp({ unit: 's' }),
  page: f.pageIndex(),
})

const up = (id) => ({ id, desc: false })
const down = (id) => ({ id, desc: true })
const instant = new Date('2026-03-01T10:20:30Z')

/** A link, and the values that write it and that it reads as. */
export const rows = [
  ['sort=-price,name', { sort: [down('price'), up('name')] }],
  ['sort=', { sort: [] }],
  ['sort=%2B-x,-a%252Cb', { sort: [up('-x'), down('a,b')] }],
  ['sort=--x', { sort: [down('-x')] }],
  ['order=price.desc,user.name.asc', { order: [down('price'), up('user.name')] }],
  ['spring=price,desc&spring=name,asc', { spring: [down('price'), up('name')] }],
  ['price=10..50', { price: { min: 10, max: 50 } }],
  ['price=..0.5', { price: { max: 0.5 } }],
  ['price=-1.5.%2E', { price: { min: -1.5 } }],
  ['size=10-50', { size: { min: 10, max: 50 } }],
  ['size=-9--2', { size: { min: -9, max: -2 } }],
  ['size=-50', { size: { max: 50 } }],
  ['size=-50-', { size: { min: -50 } }],
  ['size=-', { size: {} }],
  ['words=a.b..c', { words: { min: 'a.b', max: 'c' } }],
  ['words=a%252E..b', { words: { min: 'a.', max: 'b' } }],
  ['words=~..z', { words: { min: '', max: 'z' } }],
  [
    'stay=2026-03-01..2026-03-08',
    { stay: { min: new Date(2026, 2, 1), max: new Date(2026, 2, 8) } },
  ],
  ['during=7d', { during: { last: '7d' } }],
  ['during=1y2mo3w4d5h6m7s', { during: { last: '1y2mo3w4d5h6m7s' } }],
  [
    'during=1970-01-01T00:00:00.000Z..2026-03-01T10:20:30.000Z',
    { during: { from: new Date(0), to: instant } },
  ],
  [
    'filter=status:is:open&filter=title:has:a:b,%20c',
    {
      filter: [
        { id: 'status', operator: 'is', value: 'open' },
        { id: 'title', operator: 'has', value: 'a:b, c' },
      ],
    },
  ],
  ['filter=title:has%3A', { filter: [{ id: 'title', operator: 'has', value: '' }] }],
  ['filter=title:empty', { filter: [{ id: 'title', operator: 'empty' }] }],
  ['filter=tags:in:a,b%252Cc', { filter: [{ id: 'tags', operator: 'in', value: ['a', 'b,c'] }] }],
  [
    'filter=a%253Ab:between:1..5',
    { filter: [{ id: 'a:b', operator: 'between', value: { min: 1, max: 5 } }] },
  ],
  ['day=2026-03-01', { day: new Date(2026, 2, 1) }],
  ['ms=1772360430000', { ms: instant }],
  ['s=1772360430', { s: instant }],
  ['s=-1', { s: new Date(-1000) }],
  ['page=3', { page: 2 }],
]
