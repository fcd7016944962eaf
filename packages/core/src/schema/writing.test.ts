import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { codec, defineQuery, json, QueryError } from '../index'

const thrown = (run) => {
  try {
    run()
  } catch (error) {
    expect(error).toBeInstanceOf(QueryError)
    return error
  }
  throw new Error('Nothing was thrown')
}
const strings = z.array(z.string())
const isoToDate = z.codec(z.iso.date(), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString().slice(0, 10),
})

describe('a value and its link', () => {
  test.each([
    [z.number(), 1e21, 'a=1e%2B21'],
    [z.number(), 2 ** 53, 'a=9.007199254740992e%2B15'],
    [z.string().default('x'), '', 'a='],
    [strings.default(['x']), [], 'a='],
    [strings, [''], 'a=%7E'],
    [strings, ['~'], 'a=~%7E'],
    [strings, ['', '~'], 'a=&a=%7E'],
    [strings, ['x,y', '%2C', '5%'], 'a=x%252Cy,%25252C,5%25', { arrayFormat: 'comma' }],
    [strings, ['x', 'y'], 'a%5B%5D=x&a%5B%5D=y', { arrayFormat: 'bracket' }],
    [strings, ['x', 'y'], 'a%5B0%5D=x&a%5B1%5D=y', { arrayFormat: 'index' }],
    [z.string().nullable(), null, 'a=null'],
    [z.string().nullable(), 'null', 'a=~null'],
    [strings.nullable(), ['null'], 'a=~null'],
    [z.union([z.string(), z.number()]), 42, 'a=42'],
    [z.union([z.string(), z.number()]), '42', 'a=~42'],
    [z.union([z.string(), z.number()]), '007', 'a=007'],
    [z.object({ min: z.number() }), { min: 10 }, 'a%5Bmin%5D=10', { nesting: 'bracket' }],
    [z.object({ min: z.number().optional() }).optional(), {}, 'a='],
    [z.record(z.string(), z.number()), { 'x.y': 1 }, 'a.x%252Ey=1'],
    [z.record(z.enum(['x', 'y']), z.number()), { x: 1, y: 2 }, 'a.x=1&a.y=2'],
    [
      z.array(z.object({ id: z.string(), desc: z.boolean() })),
      [{ id: 'name', desc: true }],
      'a.0.id=name&a.0.desc=true',
    ],
    [z.stringbool({ truthy: ['y'], falsy: ['n'] }), true, 'a=y'],
    [isoToDate, new Date('2026-03-01'), 'a=2026-03-01'],
    [z.array(isoToDate), [new Date('2026-03-01')], 'a=2026-03-01'],
    [z.string().transform(Number), 5, 'a=5'],
    [z.string().pipe(z.coerce.number()), 5, 'a=5'],
    [z.templateLiteral([z.number(), 'px']), '5px', 'a=5px'],
    [z.string().brand('id').readonly(), 'x', 'a=x'],
    [mini._default(mini.array(mini.int()), []), [1, 2], 'a=1&a=2'],
    [json(z.array(z.number())), [1], 'a=%5B1%5D'],
    [json(z.set(z.bigint())), new Set([1n]), 'a=%5B%221%22%5D'],
    [json(z.tuple([z.date()])), [new Date(0)], 'a=%5B%221970-01-01T00:00:00.000Z%22%5D'],
    [new Set([1]), new Set([2, 3]), 'a=2&a=3'],
    [{ x: 1, deep: { on: false } }, { x: 1, deep: { on: true } }, 'a.deep.on=true'],
    [0, 2, 't.a=2', { prefix: 't' }],
    [0, 2, 'page%5Bsize%5D=2', { fields: { a: { key: 'page[size]' } } }],
    [0, 0, 'a=0', { fields: { a: { keepDefault: true } } }],
  ])('case %#', (schema, value, search, options) => {
    const query = defineQuery({ a: schema }, options)
    expect(query.stringify({ a: value })).toBe(search)
    expect(query.safeParse(search)).toEqual({ value: { a: value }, issues: [] })
  })
})

describe('stringify', () => {
  const query = defineQuery(
    z
      .object({
        q: z.string().trim().default(''),
        page: z.int().min(1).default(1),
        tags: strings.default([]),
      })
      .refine((v) => v.page < 9 || v.q, { path: ['page'] }),
  )
  test('writes schema order and leaves defaults out', () => {
    expect(query.stringify({ tags: [], page: 2, q: 'a b' })).toBe('q=a%20b&page=2')
    expect(query.stringify({ q: null, page: undefined })).toBe('')
  })
  test('leaves out a default that is an instance of a class', () => {
    const url = codec({
      decode: (text) => new URL(text),
      encode: String,
      default: new URL('https://h.test/'),
    })
    expect(defineQuery({ url }).stringify({ url: new URL('https://h.test/') })).toBe('')
  })
  test.each([
    [{ page: 0 }],
    [{ page: 1.5 }],
    [{ page: '2' }],
    [{ page: Number.NaN }],
    [{ q: 5 }],
    [{ tags: 'x' }],
    [{ tags: [undefined] }],
    [{ page: 9 }],
  ])('refuses %j', (values) =>
    expect(thrown(() => query.stringify(values)).issues[0].path[0]).toBe(Object.keys(values)[0]),
  )
  test.each([
    [z.date(), new Date(Number.NaN)],
    [z.number().catch(1), 'x'],
    [z.object({ x: z.number() }).optional(), {}],
    [z.record(z.string(), z.number()), JSON.parse('{"__proto__":1}')],
    [isoToDate, 'x'],
    [json(z.unknown()), new URL('https://h.test/')],
    [json(z.unknown()), Symbol('id')],
  ])('refuses what would not come back (%#)', (a, value) => {
    expect(thrown(() => defineQuery({ a }).stringify({ a: value })).issues).toHaveLength(1)
  })
  test('points to z.codec when a transform cannot read a value back', () => {
    const doubled = defineQuery({
      a: z
        .number()
        .transform((n) => n * 2)
        .default(1),
    })
    expect(thrown(() => doubled.stringify({ a: 4 }))).toMatchObject({
      code: 'not-reversible',
      message: expect.stringContaining('z.codec'),
    })
    expect(doubled.stringify({ a: 1 })).toBe('')
  })
  test('warns of a long link', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    query.stringify({ q: 'x'.repeat(1998) })
    expect(warn).not.toHaveBeenCalled()
    query.stringify({ q: 'x'.repeat(1999) })
    expect(warn).toHaveBeenCalledOnce()
  })
})

describe('href', () => {
  const query = defineQuery({ page: 1, tags: [], price: { min: 0 } })
  test.each([
    ['/p?x=%7e+1&page=2&flag#top', { page: 3 }, '/p?x=%7e+1&page=3&flag#top'],
    ['/p?page=2#top', { page: 1 }, '/p#top'],
    ['/p?tags[]=a&x=1&tags[1]=b&amp;tags=c', { tags: ['d'] }, '/p?tags=d&x=1'],
    [
      '/p?price[min]=1&price.currency=eur&page.x=1',
      { price: { min: 2 }, page: 1 },
      '/p?price.min=2&price.currency=eur&page.x=1',
    ],
    ['/p?page=abc', { tags: ['a'] }, '/p?page=abc&tags=a'],
    ['?page=2', { page: 1 }, '?'],
    [new URL('https://h.test/'), { page: 2 }, 'https://h.test/?page=2'],
  ])('%s with %j', (base, patch, href) => expect(query.href(base, patch)).toBe(href))
  test('refuses a field that does not exist', () => {
    expect(thrown(() => query.href('/', { pgae: 2 })).code).toBe('unknown-field')
  })
})

describe('a definition that cannot work', () => {
  test.each([
    ['invalid-default', 'page', { page: z.int().min(1).default(0) }],
    ['invalid-default', 'page', { page: z.int().min(1).prefault(0) }],
    ['invalid-default', 'page', { page: z.int().min(1).catch(0) }],
    ['invalid-default', 'page', { page: Number.NaN }],
    ['invalid-default', 'rows.size', { rows: z.array(z.object({ size: z.int().default(0.5) })) }],
    [
      'invalid-default',
      'span',
      { span: z.object({ a: z.int().default(2) }).refine((v) => v.a < 2) },
    ],
    [
      'invalid-default',
      'span',
      z.object({ span: z.int().default(2) }).refine((v) => v.span < 2, { path: ['span'] }),
    ],
    ['unsupported-type', 'lookup', { lookup: z.map(z.string(), z.string()) }],
    ['unsupported-type', 'either', { either: z.union([z.set(z.string()), strings]) }],
    ['unsupported-type', 'open[', { 'open[': { x: 1 } }],
    ['unsupported-type', 'extras', { extras: z.looseObject({}) }],
    ['unsupported-type', 'nothing', { nothing: null }],
    ['unsupported-type', 'The schema', z.string()],
    ['async-schema', 'name', { name: z.string().refine(async () => true) }],
    ['async-schema', 'async', z.object({ a: z.string() }).refine(async () => true)],
    ['duplicate-key', '"a" and "b"', { a: 1, b: 1 }, { fields: { b: { key: 'a' } } }],
    ['duplicate-key', '"a" and "A"', { a: 1, A: 1 }, { ignoreKeyCase: true }],
    ['duplicate-key', '"a" and "b"', { a: { x: 1 }, b: 1 }, { fields: { b: { key: 'a[x]' } } }],
    ['unknown-field', 'b', { a: 1 }, { fields: { a: { resetOn: ['b'] } } }],
  ])('%s: %s (%#)', (code, name, schema, options) => {
    expect(thrown(() => defineQuery(schema, options))).toMatchObject({
      code,
      message: expect.stringContaining(name),
    })
  })
  test('a promise that shows only when a link is read is an issue', () => {
    const query = defineQuery({ a: z.string().transform((text) => Promise.resolve(text)) })
    expect(query.safeParse('a=x').issues).toMatchObject([{ code: 'async-schema' }])
  })
})

describe('derived definitions', () => {
  const query = defineQuery(
    z
      .object({ min: z.int().default(0), max: z.int().default(9), q: z.string().optional() })
      .refine((v) => v.min <= v.max, { path: ['min'] }),
    { fields: { min: { key: 'from', resetOn: ['q'] } } },
  )
  test('fields describes each field', () => {
    expect(query.withPrefix('t').fields).toEqual([
      { name: 'min', key: 't.from', type: 'number', default: 0 },
      { name: 'max', key: 't.max', type: 'number', default: 9 },
      { name: 'q', key: 't.q', type: 'string', default: undefined },
    ])
  })
  test('a readonly, branded or strict object is still an object', () => {
    const schema = z
      .strictObject({ n: z.int().default(1) })
      .brand('state')
      .readonly()
    expect(defineQuery(schema).safeParse('n=2&other=1')).toEqual({ value: { n: 2 }, issues: [] })
  })
  test('extend keeps options and rules', () => {
    expect(query.extend({ on: false }).parse('from=20&max=5&on')).toEqual({
      min: 0,
      max: 5,
      on: true,
    })
  })
  test('pick keeps a rule only if it has what the rule needs', () => {
    expect(query.pick('min').safeParse('from=20&max=5')).toEqual({ value: { min: 20 }, issues: [] })
    expect(query.pick(['min', 'max']).parse('from=20&max=5')).toEqual({ min: 0, max: 5 })
    expect(thrown(() => query.pick('nope')).code).toBe('unknown-field')
  })
})
