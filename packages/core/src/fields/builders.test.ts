import { afterEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { defineQuery as defineMain } from '../index'
import { codec, createQueryStore, defineQuery, memoryHistory, oldLinks } from '../mini'
import * as f from './index'

const reasonsOf = (query, link) => query.safeParse(link).issues.map(({ reason }) => reason)
const codeOf = (code) => expect.objectContaining({ code })

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

describe('a builder', () => {
  test.each([
    [f.string({ maxLength: 2 }), 'x=abc', 'expected at most 2 characters'],
    [f.int({ min: 1 }), 'x=0', 'expected at least 1'],
    [f.int(), 'x=1.5', 'expected a whole number'],
    [f.date({ max: new Date(0) }), 'x=2020-01-01', 'expected at most 1970-01-01T00:00:00.000Z'],
    [f.list(f.int(), { minLength: 2 }), 'x=1', 'expected at least 2 items'],
    [f.int({ check: (n) => n % 2 === 0 || 'must be even' }), 'x=3', 'must be even'],
  ])('says why it refuses: %#', (x, link, reason) => {
    expect(reasonsOf(defineQuery({ x }), link)).toEqual([reason])
  })

  test('runs its check only on a value within its limits, and survives a throw', () => {
    const check = vi.fn(() => {
      throw new Error('broken')
    })
    const query = defineQuery({ x: f.int({ min: 1, check }) })
    expect(reasonsOf(query, 'x=0')).toEqual(['expected at least 1'])
    expect(check).not.toHaveBeenCalled()
    expect(reasonsOf(query, 'x=1')).toEqual(['Error: broken'])
  })

  test('gives each reading its own copy of a default', () => {
    const query = defineQuery({ tags: f.list(f.string(), { default: ['x'] }) })
    query.parse('').tags.push('y')
    expect(query.parse('')).toEqual({ tags: ['x'] })
  })

  test('runs a default function for each parse, and once for each store', async () => {
    let month = 1
    const query = defineQuery({
      at: f.object({ month: f.int({ default: () => month }) }),
      n: f.int(),
    })
    month = 2
    const store = createQueryStore({ history: memoryHistory('/') })
    expect(store.get(query).at.month).toBe(2)
    month = 3
    expect(query.parse('').at.month).toBe(3)
    expect(query.stringify({ at: { month: 1 } })).toBe('at.month=1')
    await store.set(query, { n: 1 })
    expect(store.get(query).at.month).toBe(2)
    expect((await store.set(query, { at: { month: 1 } })).search).toBe('n=1&at.month=1')
    expect((await store.set(query, { at: { month: 2 } })).search).toBe('n=1')
  })

  test("joins a list by its separator, whatever the definition's format", () => {
    const query = defineQuery({ x: f.list(f.int(), { separator: '|' }) }, { arrayFormat: 'index' })
    expect(decodeURIComponent(query.stringify({ x: [1, 2] }))).toBe('x=1|2')
    expect(query.safeParse('x=1|no|3&x=4')).toMatchObject({
      value: { x: [1, 3, 4] },
      issues: [{ path: ['x', 1], text: 'no' }],
    })
  })

  test.each([
    ['a letter', f.list(f.string(), { separator: 'x' })],
    ['nothing', f.list(f.string(), { separator: '' })],
    ['objects', f.list(f.object({ a: f.int() }), { separator: '|' })],
  ])('refuses a separator that cannot work: %s', (_case, x) => {
    expect(() => defineQuery({ x })).toThrow('The separator of "x"')
  })

  test('warns of an option that it does not have', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    defineQuery({ q: f.string({ max: 5, maxLength: 5 }) })
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"max" is not an option'))
  })

  test('stands beside zod schemas, plain defaults and codecs', () => {
    const upper = codec({ decode: (text) => text.toUpperCase(), encode: (text) => text })
    const query = defineMain({ a: z.int(), b: 0, c: { d: f.int() } }).extend({ e: f.list(upper) })
    expect(query.parse('a=1&b=2&c.d=3&e=x')).toEqual({ a: 1, b: 2, c: { d: 3 }, e: ['X'] })
  })
})

describe('the mini defineQuery', () => {
  const query = defineQuery({ q: f.string({ default: '' }), page: f.int({ default: 1, min: 1 }) })

  test('has every member of a definition', () => {
    expect(query.defaults).toEqual({ q: '', page: 1 })
    expect(query.href('/p?ref=a', { page: 2 })).toBe('/p?ref=a&page=2')
    expect(
      query.pick('q').withPrefix('a').extend({ on: f.boolean() }).parse('a.q=x&a.on=1&a.page=2'),
    ).toEqual({ q: 'x', on: true })
  })

  test.each([
    ['a plain default', () => defineQuery({ page: 1 })],
    ['a zod schema', () => query.extend({ n: z.int() })],
    ['a zod item', () => defineQuery({ n: f.list(z.int()) })],
  ])('refuses %s, in production too', (_case, define) => {
    expect(define).toThrow(/is not a field\. Make it with a builder/)
    vi.stubEnv('NODE_ENV', 'production')
    expect(define).toThrow(codeOf('unsupported-type'))
  })

  test.each([
    ['invalid-default', { a: f.int({ min: 1, default: 0 }) }, {}],
    ['duplicate-key', { a: f.int(), b: f.int() }, { fields: { b: { key: 'a' } } }],
    ['unknown-field', { a: f.int() }, { fields: { a: { resetOn: ['b'] } } }],
  ])('throws %s in development', (code, fields, options) => {
    expect(() => defineQuery(fields, options)).toThrow(codeOf(code))
  })

  test('reads old links with oldLinks, and asks for it', () => {
    const options = {
      fields: { q: { aliases: ['search'] } },
      migrate: (params) => params.get('q') === '*' && params.delete('q'),
    }
    expect(() => defineQuery({ q: f.string() }, options)).toThrow('need `oldLinks`')
    const old = defineQuery({ q: f.string() }, { oldLinks, ...options })
    expect([old.parse('search=a'), old.parse('q=*')]).toEqual([{ q: 'a' }, { q: undefined }])
    expect(old.withPrefix('t').href('?t.search=a')).toBe('?t.q=a')
  })
})

describe('a path works in a mini definition', () => {
  const point = { decode: JSON.parse, encode: JSON.stringify, default: { min: 1 } }

  test.each([
    ['object', f.object({ min: f.int({ default: 1 }), max: f.int() })],
    ['range', f.range(f.int(), { default: { min: 1 } })],
    ['codec', codec(point)],
    [
      'nuqs parser',
      f.fromNuqs({ parse: JSON.parse, serialize: JSON.stringify, defaultValue: { min: 1 } }),
    ],
  ])('into a value of %s', (_builder, x) => {
    const query = defineQuery({ x })
    const store = createQueryStore({ history: memoryHistory('/') })
    store.set(query, { 'x.max': 5 })
    expect(store.get(query).x).toEqual({ min: 1, max: 5 })
  })
})
