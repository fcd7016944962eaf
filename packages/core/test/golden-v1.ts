// Format version 1. People's bookmarks and storage hold these, so no row is ever changed or removed.
import * as z from 'zod'
import { defineQuery, json } from '../src/index'

const strings = z.array(z.string())
const schema = {
  q: '',
  n: 0,
  id: z.bigint(),
  on: false,
  sort: z.enum(['name', 'price']).default('name'),
  at: z.date(),
  day: z.iso.date(),
  tags: strings.default(['new']),
  ids: z.set(z.int()),
  box: z.tuple([z.number(), z.number()]),
  note: z.string().nullable(),
  maybe: strings.nullable(),
  either: z.union([z.number(), z.boolean(), z.string()]),
  price: z.object({ min: z.number().default(0), max: z.number().optional() }),
  pin: z.object({ x: z.number().default(0) }).optional(),
  facets: z.record(z.string(), strings),
  order: z.array(z.object({ id: z.string(), desc: z.boolean().default(false) })),
  grid: z.array(z.array(z.int())),
  area: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('circle'), r: z.number() }),
    z.object({ kind: z.literal('all') }),
  ]),
  data: json(z.object({ at: z.date(), ids: z.set(z.bigint()) })),
}

export const definitions = {
  plain: defineQuery(schema),
  comma: defineQuery(schema, { arrayFormat: 'comma' }),
  bracket: defineQuery(schema, { arrayFormat: 'bracket', nesting: 'bracket' }),
  index: defineQuery(schema, { arrayFormat: 'index' }),
  prefixed: defineQuery(schema, { prefix: 'a' }),
}

const at = new Date('2026-03-01T10:00:00Z')

/** Definition, link and values. Each link is both written and read. */
export const written = [
  ['plain', '', {}],
  [
    'plain',
    'q=a%20b%2Bc%26d%3D%23%25%27%2A-_.~,:/@%C3%A9%F0%9F%98%80',
    { q: "a b+c&d=#%'*-_.~,:/@é😀" },
  ],
  [
    'plain',
    'n=-1.5&id=900719925474099312&on=true&sort=price',
    { n: -1.5, id: 900719925474099312n, on: true, sort: 'price' },
  ],
  ['plain', 'n=1e%2B21', { n: 1e21 }],
  ['plain', 'n=-0', { n: -0 }],
  ['plain', 'at=2026-03-01T10:00:00.000Z&day=2026-03-01', { at, day: '2026-03-01' }],
  [
    'plain',
    'tags=a,b&tags=&ids=2&ids=1&box=1&box=2',
    { tags: ['a,b', ''], ids: new Set([2, 1]), box: [1, 2] },
  ],
  ['plain', 'tags=', { tags: [] }],
  ['plain', 'tags=~', { tags: [''] }],
  ['plain', 'tags=~~', { tags: ['~'] }],
  ['plain', 'note=null&maybe=null', { note: null, maybe: null }],
  ['plain', 'note=~null&maybe=~null', { note: 'null', maybe: ['null'] }],
  ['plain', 'note=~~null', { note: '~null' }],
  ['plain', 'either=42', { either: 42 }],
  ['plain', 'either=~42', { either: '42' }],
  ['plain', 'either=~true', { either: 'true' }],
  ['plain', 'either=007', { either: '007' }],
  ['plain', 'price.max=20&pin=', { price: { min: 0, max: 20 }, pin: { x: 0 } }],
  ['plain', 'facets.a%252Eb%255B%255D=x&facets.size=', { facets: { 'a.b[]': ['x'], size: [] } }],
  ['plain', 'facets=', { facets: {} }],
  [
    'plain',
    'order.0.id=name&order.0.desc=true&order.1.id=age',
    {
      order: [
        { id: 'name', desc: true },
        { id: 'age', desc: false },
      ],
    },
  ],
  ['plain', 'grid.0=1&grid.0=2&grid.1=', { grid: [[1, 2], []] }],
  ['plain', 'area.kind=circle&area.r=2', { area: { kind: 'circle', r: 2 } }],
  [
    'plain',
    'data=%7B%22at%22:%222026-03-01T10:00:00.000Z%22,%22ids%22:%5B%221%22%5D%7D',
    { data: { at, ids: new Set([1n]) } },
  ],
  ['comma', 'tags=a%252Cb,%25252C,5%25,&box=1,2', { tags: ['a,b', '%2C', '5%', ''], box: [1, 2] }],
  ['comma', 'tags=~', { tags: [''] }],
  [
    'bracket',
    'tags%5B%5D=a&tags%5B%5D=b&price%5Bmin%5D=1',
    { tags: ['a', 'b'], price: { min: 1 } },
  ],
  [
    'bracket',
    'facets%5Ba.b%5D%5B%5D=x&order%5B0%5D%5Bid%5D=name',
    { facets: { 'a.b': ['x'] }, order: [{ id: 'name', desc: false }] },
  ],
  [
    'index',
    'tags%5B0%5D=a&tags%5B1%5D=b&order%5B0%5D.id=name',
    { tags: ['a', 'b'], order: [{ id: 'name', desc: false }] },
  ],
  ['prefixed', 'a.n=2&a.price.min=1', { n: 2, price: { min: 1 } }],
]

/** Links that we never write, and must go on reading. */
export const read = [
  ['plain', '?q=a+b&amp;n=%20042&on&sort=PRICE#top', { q: 'a b', n: 42, on: true, sort: 'price' }],
  ['plain', 'at=2026/3/1 12:00+02:00&n=&n=5', { at, n: 5 }],
  [
    'plain',
    'tags[9]=b&tags[2]=a&ids=1,2&price[min]=.5',
    { tags: ['a', 'b'], ids: new Set([1, 2]), price: { min: 0.5 } },
  ],
]

/** Definition, items in the storage, and the values of the preset "On sale" or of the state. */
export const presets = [
  [
    'plain',
    { 'querent.presets#On%20sale': '{"version":1,"search":"q=red%20shoe&tags=sale","order":1}' },
    { q: 'red shoe', tags: ['sale'] },
  ],
  [
    'prefixed',
    { 'querent.presets.a#On%20sale': '{"version":1,"search":"a.tags=","prefix":"a","order":1}' },
    { tags: [] },
  ],
]

export const remembered = [
  ['plain', { filters: '{"version":1,"search":"n=2&note=null"}' }, { n: 2, note: null }],
  [
    'prefixed',
    { filters: '{"version":1,"search":"a.price.max=20","prefix":"a"}' },
    { price: { min: 0, max: 20 } },
  ],
]
