// A schema means what its validator says, and no value is lost in silence.
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { codec, createQueryStore, defineQuery, json, memoryHistory } from '../index'
import { defineInline } from './define'

const field = (a, options?) => defineQuery({ a }, options)
const reads = (a, link, value) =>
  expect(field(a).safeParse(link)).toEqual({ value: { a: value }, issues: [] })
const travels = (a, value, link, options?) => {
  const query = field(a, options)
  expect(decodeURIComponent(query.stringify({ a: value }))).toBe(link)
  expect(query.safeParse(link)).toEqual({ value: { a: value }, issues: [] })
}
const refuses = (a, value, code = 'invalid-value') =>
  expect(() => field(a).stringify({ a: value })).toThrow(expect.objectContaining({ code }))
const fromOne = z.codec(z.int().min(1), z.int(), { decode: (n) => n - 1, encode: (n) => n + 1 })
const strings = z.array(z.string())

describe('catch', () => {
  test('a function gets the input and the issues of each failure', () => {
    const clamped = z
      .number()
      .max(100)
      .catch(({ value }) => Math.min(Number(value) || 1, 100))
    expect(['a=500', 'a=7', 'a=x', ''].map((link) => field(clamped).parse(link).a)).toEqual([
      100, 7, 1, 1,
    ])
    const byCode = z
      .number()
      .max(9)
      .catch(({ error }) => (error.issues[0].code === 'too_big' ? 9 : 0))
    expect(field(byCode).safeParse('a=50')).toMatchObject({
      value: { a: 9 },
      issues: [{ text: '50' }],
    })
  })
  test('around a list, it gets what zod would give it', () => {
    const recover = vi.fn(({ value }) => [value?.[0] ?? 0])
    const list = z.array(fromOne).catch(recover)
    expect(field(list).parse('a=3&a=0').a).toEqual(list.parse([3, 0]))
    expect(recover.mock.calls.at(-2)[0].value).toEqual(recover.mock.calls.at(-1)[0].value)
  })
  test('a missing value is the caught one, even if coercion would take it', () =>
    reads(z.coerce.string().catch('none'), '', 'none'))
})

describe('a default function', () => {
  test.each([
    ['a field', (now) => z.int().default(now), '', (n) => n],
    ['a prefault', (now) => fromOne.prefault(now), '', (n) => n - 1],
    ['a catch', (now) => z.int().catch(now), '', (n) => n],
    ['before a transform', (now) => z.int().default(now).transform(String), '', String],
    ['an item', (now) => z.array(z.object({ n: z.int().default(now) })), 'a.0=~', (n) => [{ n }]],
    ['json', (now) => json(z.int().default(now)), '', (n) => n],
  ])('of %s runs for each parse', (_name, make, link, stateOf) => {
    let month = 1
    const query = field(make(() => month))
    expect(query.parse(link).a).toEqual(stateOf(1))
    month = 2
    expect(query.parse(link).a).toEqual(stateOf(2))
  })
  test('runs once for each store', async () => {
    let month = 1
    const query = defineQuery(
      z.object({ month: z.int(), q: z.string() }).default(() => ({ month, q: '' })),
    )
    const open = () => createQueryStore({ history: memoryHistory() })
    const first = open()
    expect(first.get(query).month).toBe(1)
    month = 2
    await first.set(query, { q: 'x' })
    expect([first.get(query).month, open().get(query).month]).toEqual([1, 2])
  })
})

describe('a check that changes its value', () => {
  const ordered = z
    .object({ min: z.int().default(0), max: z.int().default(9) })
    .overwrite(({ min, max }) => ({ min: Math.min(min, max), max: Math.max(min, max) }))
  test('counts on an object', () => reads(ordered, 'a.min=20', { min: 9, max: 20 }))
  test('counts on the whole, and leaves other fields alone', () => {
    expect(defineQuery(ordered).extend({ q: '' }).parse('min=20&q=x')).toEqual({
      min: 9,
      max: 20,
      q: 'x',
    })
  })
  test('sees each item converted once, in zod/mini too', () => {
    reads(z.array(fromOne).max(3), 'a=5', [4])
    reads(mini.array(fromOne).check(mini.maxLength(3)), 'a=5', [4])
  })
})

describe('unions', () => {
  const oneOrMany = z.union([z.string(), strings])
  test.each([
    ['x', 'a=x'],
    ['', 'a='],
    [['x'], 'a[]=x'],
    [['x', 'y'], 'a=x&a=y'],
    [[], 'a[]='],
    [[''], 'a[]=~'],
  ])('one or many: %j', (value, link) => travels(oneOrMany, value, link))
  test('a list needs no mark for text that no scalar takes', () =>
    travels(z.literal('all').or(z.array(z.int())), [1, 2], 'a=1,2', { arrayFormat: 'comma' }))
  test('a scalar or an object', () => {
    const span = z.literal('all').or(z.object({ from: z.int().optional() }))
    travels(span, 'all', 'a=all')
    travels(span, { from: 1 }, 'a.from=1')
    travels(span, {}, 'a[]=')
  })
  test("an option's default is the union's", () =>
    reads(z.int().default(3).or(z.literal('all')), '', 3))
  test('the tag of a wrapped variant is written, though it is a default', () => {
    const variant = (kind) => z.object({ kind: z.literal(kind).default(kind) }).readonly()
    const either = z.discriminatedUnion('kind', [variant('x'), variant('y')])
    travels(either, { kind: 'y' }, 'a.kind=y')
    reads(either, 'a=', { kind: 'x' })
  })
  test('a union of one variant is absent until a link has it', () =>
    reads(z.discriminatedUnion('kind', [z.object({ kind: z.literal('x') })]), '', undefined))
  test('a value with no tag is not taken for the variant whose tag is a default', () =>
    refuses(z.discriminatedUnion('kind', [z.object({ kind: z.literal('x').default('x') })]), {
      n: 1,
    }))
  test('a value whose text another option would take is refused', () =>
    refuses(z.string().or(z.stringbool()), true, 'not-reversible'))
})

describe('no value vanishes', () => {
  test.each([
    ['a key of an empty default', {}, { row: true }],
    ['another key of a plain default', { x: 1 }, { x: 1, y: 2 }],
    ['another key of a strict object', z.strictObject({ x: z.int() }), { x: 1, y: 2 }],
    ['blank text that the schema refuses', z.email().optional(), ''],
    ['a blank item', z.array(z.string().min(1)), ['x', '']],
    ['an item that would be split', z.array(z.email()), ['a@b.co,c@d.co']],
    ['text that would be mended', z.email(), 'a b@c.co'],
    ['a tuple with no items', z.tuple([z.int(), z.int()]), []],
  ])('%s is refused', (_name, schema, value) => refuses(schema, value))
  test('a blank name in a record is refused', () =>
    refuses(z.record(z.string().min(1), z.int()), { '': 1 }, 'invalid-text'))
  test('a catch-all keeps its keys', () =>
    travels(z.object({ x: z.int() }).catchall(z.boolean()), { x: 1, y: true }, 'a.x=1&a.y=true'))
  test('a value with the text of the default is still written', () =>
    travels(
      codec({ decode: () => ({ on: true }), encode: () => '', default: { on: false } }),
      { on: true },
      'a=',
    ))
  test("a codec's equals decides what is the default", () => {
    const equals = (a, b) => a.toLowerCase() === b.toLowerCase()
    const query = field(codec({ decode: String, encode: String, default: 'en', equals }))
    expect(['EN', 'fr', null].map((a) => query.stringify({ a }))).toEqual(['', 'a=fr', ''])
  })
  test('a codec may round', () => {
    const query = field(codec({ decode: Number, encode: (n) => n.toFixed(1) }))
    expect(query.parse(query.stringify({ a: 1.234 })).a).toBe(1.2)
  })
})

describe('what is read can be written', () => {
  const bound = z.number().optional()
  test.each([
    [z.tuple([bound, bound]), [undefined, 9], 'a[1]=9'],
    [z.tuple([z.string().optional(), z.string()]), [undefined, ''], 'a[1]='],
    [z.string().pipe(z.string().transform(Number)), 5, 'a=5'],
    [z.enum(['0', '1']).transform((bit) => bit === '1'), true, 'a=1'],
    [z.iso.date().transform((day) => new Date(day)), new Date('2026-03-01'), 'a=2026-03-01'],
    [z.url().transform((text) => new URL(text)), new URL('https://h.test/'), 'a=https://h.test/'],
    [z.preprocess((value) => value, fromOne), 4, 'a=5'],
    [z.preprocess((value) => value, z.string().nullable()), null, 'a=null'],
  ])('case %#', (schema, value, link) => travels(schema, value, link))
  test('a check after a preprocess and a codec sees the value converted once', () => {
    const page = z.preprocess((value) => value, fromOne).refine((index) => index !== 4)
    expect(field(page).safeParse('a=5')).toMatchObject({
      value: { a: undefined },
      issues: [{ text: '5' }],
    })
  })
  test('a one-way value that is as it was keeps its text', async () => {
    const query = defineQuery({ size: z.string().transform((text) => text.length), page: 1 })
    const history = memoryHistory('/?size=abc')
    await createQueryStore({ history }).set(query, (state) => ({ ...state, page: 2 }))
    expect(history.url).toBe('/?size=abc&page=2')
  })
})

describe('ordinary schemas', () => {
  test.each([
    [z.string().min(2).default(''), ''],
    [z.email().default(''), ''],
    [strings.min(1).default([]), []],
    [z.set(z.int()).min(1).default(new Set()), new Set()],
  ])('an empty default is exempt from the checks (%#)', (schema, empty) => {
    for (const link of ['', 'a=']) reads(schema, link, empty)
    expect(field(schema, { fields: { a: { keepDefault: true } } }).stringify({ a: empty })).toMatch(
      /^(a=)?$/,
    )
  })
  test('an infinite default is a bound that is not there', () => {
    travels(Infinity, Infinity, '')
    travels([0, Infinity], [1000, Infinity], 'a=1000&a=Infinity')
    const band = z.object({ min: z.number(), max: z.number() }).default({ min: 0, max: Infinity })
    travels(band, { min: 1000, max: Infinity }, 'a.min=1000')
    travels(band, { min: 1000, max: Infinity }, 'a.min=1000', {
      fields: { a: { keepDefault: true } },
    })
  })
  test('a default that data made invalid is an issue inline, and an error elsewhere', () => {
    const shape = { page: z.int().min(1).max(0).default(1) }
    expect(defineInline(shape).safeParse('')).toMatchObject({
      value: { page: 1 },
      issues: [{ key: 'page' }],
    })
    expect(() => defineQuery(shape)).toThrow(expect.objectContaining({ code: 'invalid-default' }))
  })

  const paging = z.object({ page: z.int().min(1), q: z.string().default('') })
  test('a default on the whole is that of each field', () => {
    const query = defineQuery(paging.default({ page: 1, q: '' }))
    expect([query.parse('q=x'), query.stringify({ page: 1 })]).toEqual([{ page: 1, q: 'x' }, ''])
  })
  test('a catch on the whole replaces all when a field is bad', () => {
    const query = defineQuery(paging.catch({ page: 7, q: '' })).extend({ on: false })
    expect(query.parse('page=2&q=x')).toEqual({ page: 2, q: 'x', on: false })
    expect(query.safeParse('page=0&q=x&on')).toMatchObject({
      value: { page: 7, q: '', on: true },
      issues: [{ key: 'page' }],
    })
  })
  test('an intersection has the fields and rules of both sides', () => {
    const odd = z.object({ n: z.int().default(1) }).refine(({ n }) => n % 2, { path: ['n'] })
    expect(defineQuery(paging.and(odd)).parse('page=2&n=4')).toEqual({ page: 2, q: '', n: 1 })
    reads(paging.and(odd), 'a.page=2&a.n=3', { page: 2, q: '', n: 3 })
  })
})

describe('links as forms and people send them', () => {
  test.each([
    ['a=0&a=1', true],
    ['a=true&a=false', true],
    ['a=&a=on', true],
    ['a=&a=0', false],
    ['a=false&a=0', false],
  ])('a checkbox and its hidden twin: %s', (link, value) => {
    for (const box of [false, true, z.stringbool(), z.boolean().nullable()]) reads(box, link, value)
  })
  test.each([z.email(), z.uuid(), z.url(), z.string().min(2), z.templateLiteral([z.int(), 'px'])])(
    'a blank input is absent where text cannot be blank (%#)',
    (schema) => {
      for (const link of ['a=', 'a=+']) reads(schema.optional(), link, undefined)
    },
  )
  test.each([
    [z.iso.datetime({ offset: true }), '2026-03-01T10:00:00+08:00'],
    [z.e164(), '+441234567890'],
    [z.email(), 'me+shop@h.test'],
  ])('a space is the + that a format needs (%#)', (schema, text) =>
    reads(schema, `a=${text}`, text),
  )
  test('a space that is only padding is not taken for a +', () =>
    expect(field(z.email()).safeParse('a=+me@h.test').issues).toHaveLength(1))
  test('a comma is text where the format takes it', () => {
    const mails = z.array(z.email({ pattern: z.regexes.unicodeEmail }))
    reads(mails, 'a=x,y@b.co', ['x,y@b.co'])
    reads(mails, 'a=x@b.co,y@b.co', ['x@b.co', 'y@b.co'])
  })
})

test('the reason of a union with empty text is fit for a form', () => {
  const [issue] = field(z.email().or(z.literal(''))).safeParse('a=x').issues
  expect(issue.reason).toBe('Invalid email address, or expected no text')
})
