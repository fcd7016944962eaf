import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { codec, defineQuery, json } from '../index'

const read = (schema, search, options) => {
  const { value, issues } = defineQuery({ a: schema }, options).safeParse(search)
  return { value: value.a, issues }
}
const reads = (schema, search, value, options) =>
  expect(read(schema, search, options)).toEqual({ value, issues: [] })
const fallsBack = (schema, search, value, message = '') => {
  const result = read(schema, search)
  expect(result.value).toEqual(value)
  expect(result.issues).toHaveLength(1)
  expect(result.issues[0].message).toContain(message)
}
const a = (text) => `a=${encodeURIComponent(text)}`

describe('strings', () => {
  test.each(['007', '12E34', 'true', 'null', ' x ', '', '~', 'a,b'])('%j stays text', (text) =>
    reads(z.string().default('x'), a(text), text),
  )
  test('what the schema refuses is an issue', () =>
    fallsBack(z.email().optional(), 'a=me', undefined, 'email'))
  test('an empty date input is absent', () => reads(z.iso.date().optional(), 'a=', undefined))
})

describe('numbers', () => {
  const number = z.number().default(7)
  test.each([
    ['42', 42],
    [' 42 ', 42],
    ['+42', 42],
    ['042', 42],
    ['1e3', 1000],
    ['.5', 0.5],
    ['5.0', 5],
    ['-0', -0],
    ['9007199254740991', 2 ** 53 - 1],
    ['', 7],
    [' ', 7],
  ])('%j is %d', (text, value) => reads(number, a(text), value))
  test.each([
    '12abc',
    '0x10',
    '0b1',
    'Infinity',
    'NaN',
    '1,000',
    '19,99',
    '1 000',
    '1e999',
    '9007199254740993',
    '9007199254740993.0',
    '-',
    '.',
  ])('%j is an issue', (text) => fallsBack(number, a(text), 7, `a="${text}": expected a number`))
  test('an int asks for a whole number', () =>
    fallsBack(z.int(), 'a=two', undefined, 'expected a whole number'))
  test('an unescaped + is a space', () => reads(number, 'a=+42', 42))
  test('coercion does not loosen reading', () =>
    fallsBack(z.coerce.number().default(7), 'a=0x10', 7))
  test('bigints keep every digit', () =>
    reads(z.bigint(), 'a=900719925474099312', 900719925474099312n))
  test.each(['1.5', '0x10', '1e3'])('%j is no bigint', (text) =>
    fallsBack(z.bigint(), a(text), undefined),
  )
})

describe('booleans', () => {
  test.each(['true', 'TRUE', '1', 'Yes', 'on'])('%j is true', (text) =>
    reads(z.boolean(), a(text), true),
  )
  test.each(['false', '0', 'NO', 'Off'])('%j is false', (text) =>
    reads(z.coerce.boolean(), a(text), false),
  )
  test.each(['a', 'a='])('%j turns on a flag that is off by default', (search) => {
    reads(false, search, true)
    reads(z.stringbool().default(false), search, true)
    reads(z.boolean().optional(), search, undefined)
  })
  test('anything else is an issue', () => fallsBack(false, 'a=maybe', false, 'true or false'))
})

describe('enums', () => {
  const sort = z.enum(['price', 'name', 'Name']).default('price')
  test.each([
    ['Name', 'Name'],
    [' PRICE ', 'price'],
    ['', 'price'],
  ])('%j is %j', (text, value) => reads(sort, a(text), value))
  test.each(['NAME', 'size'])('%j is an issue that lists the options', (text) =>
    fallsBack(sort, a(text), 'price', 'one of price, name, Name'),
  )
  test('numeric enums and literals keep their type', () => {
    reads(z.enum({ Low: 1, High: 2 }), 'a=2', 2)
    reads(z.literal([10, 20]), 'a=20', 20)
  })
})

describe('dates', () => {
  test.each([
    ['2026-03-01T10:00:00.000Z', '2026-03-01T10:00:00.000Z'],
    ['2026-03-01T10:00', '2026-03-01T10:00:00.000Z'],
    ['2026-03-01 10:00:30', '2026-03-01T10:00:30.000Z'],
    ['2026-03-01T10:00+02:00', '2026-03-01T08:00:00.000Z'],
    ['2026-03-01T10:00 02:00', '2026-03-01T08:00:00.000Z'],
    ['2026-03-01T10:00-0530', '2026-03-01T15:30:00.000Z'],
    ['2026-03-01', '2026-03-01T00:00:00.000Z'],
    ['2026/3/1', '2026-03-01T00:00:00.000Z'],
  ])('%j', (text, iso) => reads(z.date(), a(text), new Date(iso)))
  test.each([
    '03/04/2026',
    '2026-02-30',
    '2026-13-01',
    '2026-03-01T25:00',
    '1772359200000',
    'today',
  ])('%j is an issue', (text) => fallsBack(z.date(), a(text), undefined, 'year first'))
})

describe('lists', () => {
  const numbers = z.array(z.number()).default([9])
  describe.each(['repeat', 'comma', 'bracket', 'index'])('written as %s', (arrayFormat) => {
    test.each([
      'a=1&a=2',
      'a[]=1&a[]=2',
      'a[10]=2&a[9]=1',
      'a.0=1&a.999999999=2',
      'a=1,2',
      'a=1&a=&a=2',
    ])('reads %s', (search) => reads(numbers, search, [1, 2], { arrayFormat }))
  })
  test('a comma is text where an item can hold one', () => {
    reads(z.array(z.string()), 'a=x,y', ['x,y'])
    reads(z.array(z.enum(['x,y', 'x'])), 'a=x,y', ['x,y'])
    reads(z.array(z.string()), 'a[]=x,y', ['x,y'], { arrayFormat: 'comma' })
    reads(z.array(z.iso.date()), 'a=2026-01-01,2026-01-02', ['2026-01-01', '2026-01-02'])
  })
  test('a bad item is dropped alone', () => {
    expect(read(numbers, 'a=1&a=x&a=3')).toMatchObject({
      value: [1, 3],
      issues: [{ path: ['a', 1], key: 'a', text: 'x' }],
    })
  })
  test('a list with no good item has its default', () => fallsBack(numbers, 'a=x', [9]))
  test('a list that its own check refuses has its default', () =>
    fallsBack(z.array(z.number()).max(1).default([]), 'a=1&a=2', [], 'a="1,2"'))
  test('an incomplete object is dropped alone', () => {
    const sorts = z.array(z.object({ id: z.string(), desc: z.boolean().default(false) }))
    fallsBack(sorts, 'a.0.desc=true&a[1][id]=name', [{ id: 'name', desc: false }], 'expected id')
    fallsBack(sorts, 'a[][id]=name', undefined, 'index')
  })
  test('items of a tuple keep their places', () => {
    const range = z.tuple([z.number().default(0), z.number().default(9)])
    reads(range, 'a[1]=5', [0, 5])
    fallsBack(range, 'a=x,5', [0, 5])
    fallsBack(range, 'a=1,2,3', undefined, '2 items')
    fallsBack(z.tuple([z.number(), z.number()]), 'a=1', undefined, '2 items')
  })
})

describe('objects', () => {
  const price = z.object({ min: z.number().default(0), max: z.number().optional() })
  test.each(['a.min=1&a.max=2', 'a[min]=1&a%5Bmax%5D=2'])('%s', (search) =>
    reads(price, search, { min: 1, max: 2 }),
  )
  test('is always present', () => reads(price, '', { min: 0 }))
  test('a bad leaf falls back alone', () => {
    expect(read(price, 'a[min]=x&a.max=2')).toMatchObject({
      value: { min: 0, max: 2 },
      issues: [{ path: ['a', 'min'], key: 'a[min]' }],
    })
  })
  test('text where leaves belong is an issue', () =>
    fallsBack(price, 'a=10', { min: 0 }, 'a="10": expected keys such as a.min'))
  test("a leaf falls back to the object's default", () =>
    reads(z.object({ min: z.number(), max: z.number() }).default({ min: 0, max: 9 }), 'a.min=1', {
      min: 1,
      max: 9,
    }))
  test('an optional object is whole or absent', () => {
    const point = z.object({ x: z.number(), y: z.number() }).optional()
    reads(point, 'a.x=&a.y=', undefined)
    fallsBack(point, 'a.x=1', undefined, 'expected y')
    fallsBack(point, 'a.x=1&a.y=q', undefined, 'a.y="q"')
  })
  test('a bad entry of a record is dropped alone', () => {
    fallsBack(z.record(z.string(), z.number()), 'a.x=1&a.y=q', { x: 1 })
    fallsBack(z.partialRecord(z.enum(['x']), z.number()), 'a.x=1&a.y=2', { x: 1 }, 'one of x')
  })
  test('the tag picks the variant', () => {
    const area = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('circle'), r: z.number().default(1) }),
      z.object({ kind: z.literal('box'), w: z.number() }),
    ])
    reads(area, 'a.kind=box&a.w=2&a.r=3', { kind: 'box', w: 2 })
    fallsBack(area, 'a.kind=circle&a.r=x', { kind: 'circle', r: 1 })
    fallsBack(area, 'a.kind=box', undefined, 'expected w')
    fallsBack(area, 'a.kind=line', undefined, 'one of circle, or expected one of box')
  })
})

describe('rules', () => {
  const shape = {
    min: z.number().default(0),
    max: z.number().default(100),
    q: z.string().default(''),
  }
  const ordered = (path) =>
    z.object(shape).refine(({ min, max }) => min <= max, { path, message: 'min > max' })
  test('reset the field that their path names', () => {
    expect(defineQuery(ordered(['min'])).safeParse('min=9&max=5&q=x')).toEqual({
      value: { min: 0, max: 5, q: 'x' },
      issues: [
        {
          code: 'broken-rule',
          path: ['min'],
          key: 'min',
          text: '9',
          reason: 'min > max',
          message: 'min="9": min > max',
        },
      ],
    })
  })
  test('never quote the text of one key as that of another', () => {
    const { issues } = defineQuery({ price: ordered() }).safeParse('price.min=9&price.max=5')
    expect(issues).toMatchObject([{ text: '9', message: 'price.min="9": min > max' }])
  })
  test('reset every field when they name none, or when that did not help', () => {
    expect(defineQuery(ordered()).parse('min=9&max=5&q=x')).toEqual({ min: 0, max: 100, q: '' })
    expect(defineQuery(ordered(['max'])).parse('min=900&max=5&q=x')).toEqual({
      min: 0,
      max: 100,
      q: '',
    })
  })
  test('on a nested object stay inside it', () => {
    expect(defineQuery({ a: ordered(), n: 0 }).parse('a.min=9&a.max=5&n=1')).toEqual({
      a: { min: 0, max: 100, q: '' },
      n: 1,
    })
  })
  test('wait for a required field only if they need it', () => {
    const span = defineQuery(
      z.object({ from: z.number(), to: z.number() }).refine((v) => v.from <= v.to),
    )
    expect(span.safeParse('from=5')).toEqual({ value: { from: 5 }, issues: [] })
    expect(span.parse('from=5&to=1')).toEqual({})
    const withId = defineQuery(z.object({ ...shape, id: z.string() }).refine((v) => v.min <= v.max))
    expect(withId.safeParse('min=9&max=5').issues).toHaveLength(1)
  })
  test('that throw are issues', () => {
    const broken = z
      .string()
      .refine((text) => JSON.parse(text))
      .optional()
    fallsBack(broken, 'a={', undefined, 'SyntaxError')
  })
})

describe('conversions', () => {
  test('a transform runs once, also beside a bad field or leaf', () => {
    const length = vi.fn((text) => text.length)
    const query = defineQuery(
      z
        .object({
          o: z.object({ a: z.string().transform(length), n: z.number().optional() }),
          b: z.number().optional(),
        })
        .refine(() => true),
    )
    expect(query.parse('o.a=abc&o.n=x&b=x')).toEqual({ o: { a: 3 } })
    expect(length).toHaveBeenCalledTimes(1)
  })
  test('preprocess sees the text first', () => {
    reads(
      z.preprocess((v) => (v === 'all' ? 0 : Number(v)), z.number()),
      'a=all',
      0,
    )
    reads(
      z.preprocess((v) => v === 'true', z.boolean()),
      'a=true',
      true,
    )
    reads(
      z.preprocess((v) => v, z.number()),
      'a=5',
      5,
    )
  })
  test('blank text is absent, not zero', () => {
    reads(z.string().transform(Number), 'a=', undefined)
    reads(codec({ decode: Number, encode: String, default: 3 }), 'a=', 3)
  })
  test('catch gives its value, and the issue is still reported', () => {
    fallsBack(z.number().default(1).catch(5), 'a=x', 5)
    reads(z.number().default(1).catch(5), '', 1)
    reads(z.number().catch(5), '', 5)
  })
  test('prefault and defaults before a transform are transformed', () => {
    reads(
      z
        .string()
        .transform((s) => s.length)
        .prefault('abc'),
      '',
      3,
    )
    reads(
      z
        .string()
        .default('ab')
        .transform((s) => s.length),
      '',
      2,
    )
  })
  test('a codec refuses by throwing, or with undefined or NaN', () => {
    fallsBack(
      codec({ decode: JSON.parse, encode: JSON.stringify, expected: 'JSON' }),
      'a={',
      undefined,
      'expected JSON',
    )
    fallsBack(codec({ decode: Number, encode: String, default: 3 }), 'a=x', 3)
  })
  test('json validates', () => {
    const point = json(z.object({ x: z.number() })).default({ x: 0 })
    reads(point, 'a={"x":1}', { x: 1 })
    fallsBack(point, 'a={"x":"1"}', { x: 0 })
    fallsBack(point, 'a={x', { x: 0 }, 'JSON')
  })
})

describe('keys', () => {
  test('the first of a repeated key wins', () => reads(0, 'a=1&a=2', 1))
  test('an empty value is absent, so it is not the first', () => reads(0, 'a=&a=2&a=3', 2))
  test('&amp; is read as &', () => reads(0, 'x=1&amp;a=2', 2))
  test('case matters unless ignoreKeyCase', () => {
    reads(0, 'A=1', 0)
    reads(
      { min: 0, by: z.record(z.string(), z.number()) },
      'A.MIN=1&a.By.Xy=2',
      { min: 1, by: { Xy: 2 } },
      { ignoreKeyCase: true },
    )
  })
  test('a field may be named like a property of every object', () => {
    const query = defineQuery({ constructor: '', toString: 0 })
    expect(query.parse('toString=2')).toEqual({ constructor: '', toString: 2 })
    expect(query.stringify({})).toBe('')
  })
})

describe('inputs', () => {
  const query = defineQuery({ url: '', tags: [], page: 1 })
  const search = 'url=a+b&tags=x&tags=y&page=2'
  const state = { url: 'a b', tags: ['x', 'y'], page: 2 }
  const form = new FormData()
  for (const [key, value] of new URLSearchParams(search)) form.append(key, value)
  form.append('tags', new Blob(['a file']))
  test.each([
    ['text', search],
    ['a path', `/p?${search}#top`],
    ['a URL', new URL(`https://h.test/?${search}#top`)],
    ['URLSearchParams', new URLSearchParams(search)],
    ['FormData', form],
    ['a Request', new Request(`https://h.test/?${search}`)],
    ['a record', { url: 'a b', tags: ['x', 'y'], page: '2', other: undefined }],
  ])('%s, and a promise of it', async (_name, input) => {
    expect(query.parse(input)).toEqual(state)
    await expect(query.parse(Promise.resolve(input))).resolves.toEqual(state)
  })
  test('nothing gives the defaults', () => expect(query.parse(undefined)).toEqual(query.defaults))
  test('changing a parsed default changes no later one', () => {
    query.parse('').tags.push('x')
    expect(query.parse('').tags).toEqual([])
  })
})
