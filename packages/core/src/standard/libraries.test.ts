// One table of cases for every library. zod 4, read by the core itself, is the reference.
import { type as ark3 } from 'arktype'
import { type as ark2 } from 'arktype2'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import * as z4 from 'zod'
import { z as z3 } from 'zod3'
import { createQueryStore, defineQuery, memoryHistory } from '../index'
import { fromSchema } from './index'

const isOrdered = ({ min, max }) => min === undefined || max === undefined || min <= max
const isNotSame = ({ from, to }) => from !== to
const shout = (text) => `${text}!`

const zod = (z) => ({
  plain: z.object({
    q: z.string().max(5).default(''),
    page: z.number().int().min(1).default(1),
    id: z.number(),
    on: z.boolean().default(false),
    sort: z.enum(['name', 'price']).default('name'),
    owner: z.string().nullable().default('me'),
    size: z.union([z.number(), z.literal('all')]).optional(),
    ids: z.array(z.number().min(1)).max(3).default([]),
    price: z.object({ min: z.number().min(0).optional(), max: z.number().default(100) }),
    box: z.object({ x: z.number(), y: z.number() }).optional(),
    order: z.array(z.object({ id: z.string(), desc: z.boolean().default(false) })).optional(),
    point: z.tuple([z.number(), z.number()]).optional(),
    stock: z.record(z.string(), z.number()).optional(),
    mails: z.array(z.string().email()).optional(),
    view: z
      .discriminatedUnion('kind', [
        z.object({ kind: z.literal('grid'), columns: z.number() }),
        z.object({ kind: z.literal('map'), zoom: z.number().default(3) }),
      ])
      .optional(),
  }),
  rules: z
    .object({
      min: z.number().default(0),
      max: z.number().default(100),
      from: z.string().default('a'),
      to: z.string().default('b'),
    })
    .refine(isOrdered, { path: ['max'], message: 'too low' })
    .refine(isNotSame),
  nestedRule: z.object({
    id: z.number(),
    range: z
      .object({ min: z.number().optional(), max: z.number().optional() })
      .refine(isOrdered, { path: ['max'] }),
  }),
  requiredRule: z
    .object({ id: z.number(), min: z.number().default(0), max: z.number().default(100) })
    .refine(isOrdered, { path: ['max'] }),
  rich: z.object({
    at: z.date().optional(),
    big: z.bigint().optional(),
    name: z.string().trim().default(''),
    count: z.string().transform(Number).optional(),
    words: z.array(z.string().min(2).transform(shout)).max(2).optional(),
    loud: z.string().default('hi').transform(shout),
  }),
})

const optionalNumber = v.optional(v.number())
const valibot = {
  plain: v.object({
    q: v.optional(v.pipe(v.string(), v.maxLength(5)), ''),
    page: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 1),
    id: v.number(),
    on: v.optional(v.boolean(), false),
    sort: v.optional(v.picklist(['name', 'price']), 'name'),
    owner: v.optional(v.nullable(v.string()), 'me'),
    size: v.optional(v.union([v.number(), v.literal('all')])),
    ids: v.optional(v.pipe(v.array(v.pipe(v.number(), v.minValue(1))), v.maxLength(3)), []),
    price: v.object({
      min: v.optional(v.pipe(v.number(), v.minValue(0))),
      max: v.optional(v.number(), 100),
    }),
    box: v.optional(v.object({ x: v.number(), y: v.number() })),
    order: v.optional(v.array(v.object({ id: v.string(), desc: v.optional(v.boolean(), false) }))),
    point: v.optional(v.tuple([v.number(), v.number()])),
    stock: v.optional(v.record(v.string(), v.number())),
    mails: v.optional(v.array(v.pipe(v.string(), v.email()))),
    view: v.optional(
      v.variant('kind', [
        v.object({ kind: v.literal('grid'), columns: v.number() }),
        v.object({ kind: v.literal('map'), zoom: v.optional(v.number(), 3) }),
      ]),
    ),
  }),
  rules: v.pipe(
    v.object({
      min: v.optional(v.number(), 0),
      max: v.optional(v.number(), 100),
      from: v.optional(v.string(), 'a'),
      to: v.optional(v.string(), 'b'),
    }),
    v.forward(v.partialCheck([['min'], ['max']], isOrdered, 'too low'), ['max']),
    v.check(isNotSame),
  ),
  nestedRule: v.object({
    id: v.number(),
    range: v.pipe(
      v.object({ min: optionalNumber, max: optionalNumber }),
      v.forward(v.check(isOrdered), ['max']),
    ),
  }),
  requiredRule: v.pipe(
    v.object({ id: v.number(), min: v.optional(v.number(), 0), max: v.optional(v.number(), 100) }),
    v.forward(v.check(isOrdered), ['max']),
  ),
  rich: v.object({
    at: v.optional(v.date()),
    big: v.optional(v.bigint()),
    name: v.optional(v.pipe(v.string(), v.trim()), ''),
    count: v.optional(v.pipe(v.string(), v.transform(Number))),
    words: v.optional(
      v.pipe(v.array(v.pipe(v.string(), v.minLength(2), v.transform(shout))), v.maxLength(2)),
    ),
    loud: v.optional(v.pipe(v.string(), v.transform(shout)), 'hi'),
  }),
}

const arkOrdered = (value, context) =>
  isOrdered(value) || context.reject({ relativePath: ['max'], message: 'too low' })
const arktype = (type) => ({
  plain: type({
    q: 'string <= 5 = ""',
    page: 'number.integer >= 1 = 1',
    id: 'number',
    on: 'boolean = false',
    sort: '"name" | "price" = "name"',
    owner: 'string | null = "me"',
    'size?': 'number | "all"',
    ids: type('(number >= 1)[] <= 3').default(() => []),
    price: { 'min?': 'number >= 0', max: 'number = 100' },
    'box?': { x: 'number', y: 'number' },
    'order?': type({ id: 'string', desc: 'boolean = false' }).array(),
    'point?': ['number', 'number'],
    'stock?': 'Record<string, number>',
    'mails?': 'string.email[]',
    'view?': type({ kind: '"grid"', columns: 'number' }).or({ kind: '"map"', zoom: 'number = 3' }),
  }),
  rules: type({ min: 'number = 0', max: 'number = 100', from: 'string = "a"', to: 'string = "b"' })
    .narrow(arkOrdered)
    .narrow(isNotSame),
  nestedRule: type({
    id: 'number',
    range: type({ 'min?': 'number', 'max?': 'number' }).narrow(arkOrdered),
  }),
  requiredRule: type({ id: 'number', min: 'number = 0', max: 'number = 100' }).narrow(arkOrdered),
  rich: type({
    'at?': 'Date',
    'big?': 'bigint',
    name: 'string.trim = ""',
    'count?': 'string.numeric.parse',
    'words?': type('string >= 2').pipe(shout).array().atMostLength(2),
    loud: type('string').pipe(shout).default('hi'),
  }),
})

/** Hides all but the standard, as a library that we know nothing about would. */
const opaque = (schema) => fromSchema({ '~standard': schema['~standard'] })

const libraries = [
  { name: 'zod 4', schemas: zod(z4), adapt: (schema) => schema },
  { name: 'zod 4 through fromSchema', schemas: zod(z4), adapt: fromSchema },
  { name: 'zod 3', schemas: zod(z3), adapt: fromSchema },
  { name: 'Valibot', schemas: valibot, adapt: fromSchema },
  { name: 'ArkType 2', schemas: arktype(ark2), adapt: fromSchema },
  { name: 'ArkType 3', schemas: arktype(ark3), adapt: fromSchema },
  { name: 'the JSON Schema of zod 4', schemas: zod(z4), adapt: opaque, only: ['plain', 'rules'] },
  { name: 'the JSON Schema of ArkType', schemas: arktype(ark3), adapt: opaque, only: ['plain'] },
]

const defaults = {
  plain: { q: '', page: 1, on: false, sort: 'name', owner: 'me', ids: [], price: { max: 100 } },
  rules: { min: 0, max: 100, from: 'a', to: 'b' },
  nestedRule: { range: {} },
  requiredRule: { min: 0, max: 100 },
  rich: { name: '', loud: 'hi!' },
}

// Schema, link, and the values that it both reads as and is written for.
const roundTrips = [
  ['plain', '', {}],
  ['plain', 'q=007', { q: '007' }],
  ['plain', 'page=2', { page: 2 }],
  ['plain', 'id=1.5', { id: 1.5 }],
  ['plain', 'on=true', { on: true }],
  ['plain', 'sort=price', { sort: 'price' }],
  ['plain', 'owner=null', { owner: null }],
  ['plain', 'owner=~null', { owner: 'null' }],
  ['plain', 'size=all', { size: 'all' }],
  ['plain', 'size=20', { size: 20 }],
  ['plain', 'ids=1&ids=2', { ids: [1, 2] }],
  ['plain', 'price.min=5', { price: { min: 5, max: 100 } }],
  ['plain', 'box.x=1&box.y=2', { box: { x: 1, y: 2 } }],
  ['plain', 'order.0.id=a&order.0.desc=true', { order: [{ id: 'a', desc: true }] }],
  ['plain', 'point=1&point=2', { point: [1, 2] }],
  ['plain', 'stock.a=1', { stock: { a: 1 } }],
  ['plain', 'view.kind=map', { view: { kind: 'map', zoom: 3 } }],
  ['rules', 'min=200&max=300', { min: 200, max: 300 }],
  ['rich', 'at=2026-03-01T10:00:00.000Z', { at: new Date('2026-03-01T10:00Z') }],
  ['rich', 'big=900719925474099312', { big: 900719925474099312n }],
  ['rich', 'count=5', { count: 5 }],
]

// Schema, link, the values that differ from the defaults, and the path of each issue.
const readings = [
  ['plain', 'on&sort=+PRICE&id=&ids=1,2', { on: true, sort: 'price', ids: [1, 2] }, []],
  ['plain', 'on=no&price[min]=3', { price: { min: 3, max: 100 } }, []],
  ['plain', 'mails=a@b.co,c@d.co', { mails: ['a@b.co', 'c@d.co'] }, []],
  ['plain', 'page=0&q=a', { q: 'a' }, ['page']],
  ['plain', 'page=1.5&id=2', { id: 2 }, ['page']],
  ['plain', 'id=12abc&page=2', { page: 2 }, ['id']],
  ['plain', 'q=too-long&page=2', { page: 2 }, ['q']],
  ['plain', 'sort=colour', {}, ['sort']],
  ['plain', 'ids=1&ids=0&ids=x&ids=4', { ids: [1, 4] }, ['ids.1', 'ids.2']],
  ['plain', 'ids=1,2,3,4&page=2', { page: 2 }, ['ids']],
  ['plain', 'price.min=-1&price.max=5', { price: { max: 5 } }, ['price.min']],
  ['plain', 'box.x=1', {}, ['box.y']],
  ['plain', 'stock.a=1&stock.b=x', { stock: { a: 1 } }, ['stock.b']],
  ['plain', 'view.kind=grid&view.columns=2', { view: { kind: 'grid', columns: 2 } }, []],
  ['plain', 'view.kind=list', {}, ['view.kind']],
  ['rules', 'min=50&max=10&to=c', { min: 50, to: 'c' }, ['max']],
  ['rules', 'min=5&to=a', {}, ['']],
  ['nestedRule', 'range.min=5&range.max=1', { range: { min: 5 } }, ['range.max']],
  ['requiredRule', 'min=50&max=10', { min: 50 }, ['max']],
  ['rich', 'name=+a+', { name: 'a' }, []],
  ['rich', 'loud=ho', { loud: 'ho!' }, []],
  ['rich', 'words=ab&words=c&words=de', { words: ['ab!', 'de!'] }, ['words.1']],
  ['rich', 'words=ab&words=cd&words=ef', {}, ['words']],
]

// Schema, values that cannot be written, and the error's code.
const refusals = [
  ['plain', { page: 0 }, 'invalid-value'],
  ['plain', { q: 'too-long' }, 'invalid-value'],
  ['plain', { ids: ['1'] }, 'invalid-value'],
  ['plain', { sort: 'colour' }, 'invalid-value'],
  ['requiredRule', { min: 5, max: 1 }, 'broken-rule'],
  ['rich', { loud: 'ho' }, 'not-reversible'],
]

const sorted = (search) => search.split('&').sort()

describe.each(libraries)('$name', ({ schemas, adapt, only }) => {
  const define = (name, options?) => defineQuery(adapt(schemas[name]), options)
  const mine = (cases) => cases.filter(([name]) => only?.includes(name) ?? true)

  test.each(mine(roundTrips))('%s: reads and writes "%s"', (name, link, values) => {
    expect(define(name).safeParse(link)).toEqual({
      value: { ...defaults[name], ...values },
      issues: [],
    })
    expect(sorted(define(name).stringify(values))).toEqual(sorted(link))
  })

  test.each(mine(readings))('%s: reads "%s"', (name, link, values, paths) => {
    const { value, issues } = define(name).safeParse(link)
    expect(value).toEqual({ ...defaults[name], ...values })
    expect(issues.map((issue) => issue.path.join('.'))).toEqual(paths)
  })

  test.each(mine(refusals))('%s: refuses to write %o', (name, values, code) => {
    expect(() => define(name).stringify(values)).toThrow(expect.objectContaining({ code }))
  })

  test.each(mine([['rich']]))('%s: tidies text as it is written', (name) => {
    const query = define(name)
    expect(query.parse(query.stringify({ name: 'a ' })).name).toBe('a')
  })

  test.each(mine([['rules']]))('%s: keeps the rules that extend and pick leave whole', (name) => {
    const extended = define(name).extend({ more: 1 })
    expect(extended.parse('min=50&max=10&more=2')).toMatchObject({ min: 50, max: 100, more: 2 })
    const picked = define(name).pick('min', 'max', 'from', 'to').withPrefix('a')
    expect(picked.safeParse('a.min=50&a.max=10').issues).toMatchObject([
      { key: 'a.max', message: 'a.max="10": too low' },
    ])
  })

  test('validates what pick keeps, and what extend adds', () => {
    const picked = define('plain').pick('q', 'page')
    expect(picked.parse('q=too-long&page=2&on=1')).toEqual({ q: '', page: 2 })
    const extended = defineQuery({ more: 1 }).extend(adapt(schemas.plain))
    expect(extended.parse('q=too-long&page=2&more=3')).toMatchObject({ q: '', page: 2, more: 3 })
  })

  test('takes options, and works in a store', async () => {
    const query = define('plain', {
      arrayFormat: 'comma',
      fields: { page: { key: 'p', resetOn: ['ids'] } },
    })
    const history = memoryHistory('/?p=3&other=1')
    const store = createQueryStore({ history })
    await store.set(query, { ids: [1, 2] })
    expect(history.url).toBe('/?other=1&ids=1,2')
    expect(store.get(query)).toMatchObject({ page: 1, ids: [1, 2] })
  })

  test('serves as one field of a plain shape', () => {
    const query = defineQuery({ inner: adapt(schemas.plain) })
    expect(query.parse('inner.page=2&inner.on=x').inner).toEqual({ ...defaults.plain, page: 2 })
  })
})
