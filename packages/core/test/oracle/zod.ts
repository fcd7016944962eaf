// Every type, wrapper and check of zod 4, for the generator. Leaves with no `good` take any text.
import * as z from 'zod'
import { json } from '../../src/index'

const DAY = new Date('2026-03-01')
const DATES = [DAY, new Date('1969-07-20T20:17:40.123Z')]
const NUMBERS = [0, -0, 1, 42, -1.5, 1e21, 5e-324]
const text = (schema, good, bad = ['?']) => ({ schema, twin: z.string(), good, bad })
const number = (schema, good, bad) => ({ schema, twin: z.number(), good, bad })
const same = (schema, good) => ({ schema, twin: schema, good })
const converting = (leaf, oneWay) => ({ ...leaf, converts: true, oneWay })
const transforming = (leaf, oneWay) => ({ ...converting(leaf, oneWay), transforms: true })
const list = (schema, good, bad) => ({ schema, twin: z.array(z.number()), good, bad })
const set = (schema, good, bad) => ({
  schema,
  twin: z.set(z.number()),
  good: [new Set(good)],
  bad: [new Set(bad)],
})

/** Each string format, with a text that has it. */
const formats = {
  email: text(z.email(), ['a+b@c.co']),
  unicodeEmail: text(z.email({ pattern: z.regexes.unicodeEmail }), ['x,é@b.co']),
  url: text(z.url(), ['https://h.test/a,b?c=d']),
  emoji: text(z.emoji(), ['😀']),
  uuid: text(z.uuid(), ['3f2b8c1e-9d4a-4b6f-8a2c-1e5d7f9b0c3a']),
  guid: text(z.guid(), ['3f2b8c1e-9d4a-0b6f-0a2c-1e5d7f9b0c3a']),
  nanoid: text(z.nanoid(), ['V1StGXR8_Z5jdHi6B-myT']),
  cuid: text(z.cuid(), ['cjld2cjxh0000qzrmn831i7rn']),
  cuid2: text(z.cuid2(), ['tz4a98xxat96iws9zmbrgj3a']),
  ulid: text(z.ulid(), ['01ARZ3NDEKTSV4RRFFQ69G5FAV']),
  xid: text(z.xid(), ['9m4e2mr0ui3e8a215n4g']),
  ksuid: text(z.ksuid(), ['0ujtsYcgvSTl8PAuAdqWYSMnLOv']),
  datetime: text(z.iso.datetime({ offset: true }), ['2026-03-01T10:00:00+08:00']),
  day: text(z.iso.date(), ['2026-03-01']),
  time: text(z.iso.time(), ['10:00']),
  duration: text(z.iso.duration(), ['P1D', 'PT1,5S']),
  ipv4: text(z.ipv4(), ['10.0.0.1']),
  ipv6: text(z.ipv6(), ['::1']),
  cidrv4: text(z.cidrv4(), ['10.0.0.0/8']),
  cidrv6: text(z.cidrv6(), ['::/0']),
  base64: text(z.base64(), ['+/8=', '']),
  base64url: text(z.base64url(), ['-_8']),
  jsonString: text(z.stringFormat('json_string', /^\[.*\]$/), ['[1,2]']),
  e164: text(z.e164(), ['+441234567890']),
  creditCard: text(z.creditCard(), ['4242424242424242']),
  iban: text(z.iban(), ['DE89370400440532013000']),
  jwt: text(z.jwt(), ['eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.e30.c2ln']),
  lowercase: text(z.string().lowercase(), ['a, b', ''], ['A']),
  uppercase: text(z.string().uppercase(), ['A B'], ['a']),
  regex: text(z.string().regex(/^~*null$/), ['null', '~null']),
  startsWith: text(z.string().startsWith('~'), ['~', '~ ,']),
  endsWith: text(z.string().endsWith('.'), ['.']),
  includes: text(z.string().includes('+'), ['a+ b']),
  template: text(z.templateLiteral([z.number(), 'px']), ['5px']),
}

const checks = {
  int: number(z.int(), [0, 42], [1.5]),
  between: number(z.number().gt(0).lte(42), [1, 42], [0, 500]),
  multiple: number(z.number().multipleOf(5), [-5, 10], [7]),
  int64: { schema: z.int64(), twin: z.bigint(), good: [42n], bad: [2n ** 64n] },
  since: { schema: z.date().min(DAY), twin: z.date(), good: [DAY], bad: [new Date(0)] },
  short: text(z.string().min(2).max(4), ['42', 'true', ' ,'], ['a', 'too-long']),
  pair: list(z.array(z.number()).length(2), [[1, 2]], [[1], [1, 2, 3]]),
  few: set(z.set(z.number()).min(1).max(2), [1], [1, 2, 3]),
  two: set(z.set(z.number()).size(2), [1, 2], [1]),
  property: text(z.string().check(z.property('length', z.number().max(1))), ['a', ''], ['ab']),
  properties: list(
    z.array(z.number()).check(z.properties({ length: z.number().max(1) })),
    [[1], []],
    [[1, 2]],
  ),
  trimmed: { ...same(z.string()), schema: z.string().trim().toLowerCase(), converts: true },
  sorted: list(
    z.array(z.number()).overwrite((items) => items.toSorted()),
    [[2, 1], []],
  ),
}

const conversions = {
  coerced: { ...same(z.number(), NUMBERS), schema: z.coerce.number() },
  stringbool: converting(text(z.stringbool(), ['yes', 'false'])),
  epoch: converting(
    number(
      z.codec(z.int(), z.date(), { decode: (n) => new Date(n), encode: (date) => +date }),
      [0, 42],
      [1.5],
    ),
  ),
  fromOne: converting(
    number(
      z.codec(z.int().min(1), z.int(), { decode: (n) => n - 1, encode: (n) => n + 1 }),
      [1, 42],
      [0],
    ),
  ),
  numeric: transforming(text(z.string().pipe(z.string().transform(Number)), ['42', '1.5'], [])),
  piped: transforming(text(z.string().pipe(z.coerce.number().min(1)), ['42'], ['0'])),
  midnight: transforming(
    text(
      z.iso.date().transform((day) => new Date(day)),
      ['2026-03-01'],
    ),
  ),
  bit: transforming(
    text(
      z.enum(['0', '1']).transform((bit) => bit === '1'),
      ['0', '1'],
    ),
  ),
  words: transforming(
    text(
      z.string().transform((all) => all.split(',')),
      ['a,b', 'a'],
      [],
    ),
  ),
  length: transforming(
    text(
      z.string().transform((all) => all.length),
      ['abc'],
      [],
    ),
    true,
  ),
  clamped: transforming(
    number(
      z.preprocess((n) => (typeof n === 'number' ? Math.min(n, 9) : n), z.number().max(9)),
      [1, 500],
    ),
  ),
}

/** These have no URL form, so the generator follows the advice of their errors. */
const refused = {
  any: { schema: z.any(), good: [1, 'a', null, DAY, { $Date: [42n, Number.NaN] }] },
  unknown: { schema: z.unknown(), good: [new Map([[DAY, new Set([-0])]]), [undefined, 1]] },
  nan: { schema: z.nan(), good: [Number.NaN] },
  map: { schema: z.map(z.date(), z.bigint()), good: [new Map(), new Map([[DAY, 1n]])] },
  never: { schema: z.array(z.never()), good: [[]] },
  void: { schema: z.object({ a: z.void().optional() }), good: [{}] },
  loose: { schema: z.looseObject({ a: z.date() }), good: [{ a: DAY, b: DAY }] },
  looseRecord: { schema: z.looseRecord(z.enum(['a']), z.int()), good: [{ a: 1, b: 2 }] },
  either: {
    schema: z.union([z.object({ at: z.string() }), z.object({ at: z.date() })]),
    good: [{ at: DAY }, { at: DAY.toJSON() }],
  },
  both: { schema: z.string().and(z.string().min(1)), good: ['a'] },
  symbol: { schema: z.symbol(), good: [Symbol.for('a')] },
  file: { schema: z.file().mime('text/plain'), good: [new File([], 'a', { type: 'text/plain' })] },
  instance: { schema: z.instanceof(URL), good: [new URL('https://h.test/')] },
  success: {
    schema: z.success(z.string()),
    good: ['a'],
    converts: true,
    oneWay: true,
    transforms: true,
  },
  bare: { schema: z.transform((value) => value), good: ['a'], oneWay: true, transforms: true },
}

/** Types that no link can hold, and whose outputs cannot be compared. They are only refused. */
export const beyondLinks = [z.promise(z.string()), z.function()]

const plain = {
  string: same(z.string()),
  number: same(z.number(), NUMBERS),
  bigint: same(z.bigint(), [42n, -(2n ** 70n)]),
  boolean: same(z.boolean(), [true, false]),
  date: same(z.date(), DATES),
  null: same(z.null(), [null]),
  enum: same(z.enum(['a', '', '42', 'null', 'a,b']), ['a', '', '42', 'null', 'a,b']),
  literal: same(z.literal([1, true, 'all']), [1, true, 'all']),
  orNothing: { ...same(z.number(), [1]), schema: z.number().or(z.undefined()) },
  numbered: same(z.record(z.number(), z.int()), [{}, { 1: 2 }]),
  partial: same(z.partialRecord(z.enum(['x', 'y']), z.int()), [{}, { y: 2 }]),
}

/** A catch function that tells by its answer what it was given. */
const catching = (value, other) =>
  other ? (context) => (String(context.value).length % 2 ? value : other).output : value.output

export const zod = {
  leaves: { ...plain, ...formats, ...checks, ...conversions, ...refused },
  options: [...Object.keys(plain).slice(0, 8), 'between', 'short', 'email', 'trimmed', 'numeric'],
  containers: [
    'array',
    'set',
    'tuple',
    'rest',
    'record',
    'enumRecord',
    'catchall',
    'object',
    'object',
    'and',
    'variants',
    'union',
    'union',
  ],
  objects: ['object', 'strictObject'],
  unions: ['union', 'union', 'xor'],
  wrappers: [
    ...['optional', 'exactOptional', 'nonoptional', 'nullable', 'readonly', 'lazy', 'json'],
    ...['default', 'madeDefault', 'prefault', 'catch', 'refine', 'overwrite'],
    ...['pipe', 'preprocess', 'box', 'transform'],
  ],
  aroundVariant: ['readonly', 'refine', 'pipe', 'box'],
  aroundRoot: [
    'optional',
    'readonly',
    'default',
    'madeDefault',
    'prefault',
    'catch',
    'refine',
    'overwrite',
  ],
  tags: [z.literal, (value) => z.literal(value).default(value)],

  adapt: (schema) => schema,
  parse: (schema, input) => schema.safeParse(input),
  array: (item) => z.array(item),
  set: (item) => z.set(item),
  tuple: (items) => z.tuple(items),
  rest: (first, more) => z.tuple([first], more),
  record: (value) => z.record(z.string(), value),
  enumRecord: (value) => z.record(z.enum(['x', 'y']), value),
  catchall: (value) => z.object({ x: value }).catchall(value),
  object: z.object,
  strictObject: z.strictObject,
  and: z.intersection,
  variants: (options) => z.discriminatedUnion('kind', options),
  union: z.union,
  xor: z.xor,
  optional: z.optional,
  exactOptional: z.exactOptional,
  nonoptional: z.nonoptional,
  nullable: z.nullable,
  readonly: z.readonly,
  lazy: (schema) => z.lazy(() => schema),
  json,
  default: (schema, { output }) => schema.default(output),
  madeDefault: (schema, { output }) => schema.default(() => output),
  prefault: (schema, { input }) => schema.prefault(input),
  catch: (schema, value, other) => schema.catch(catching(value, other)),
  refine: (schema, isAllowed) => schema.refine(isAllowed),
  overwrite: (schema, change) => schema.overwrite(change),
  pipe: (schema) => schema.pipe(z.any()),
  preprocess: (schema) => z.preprocess((value) => value, schema),
  box: (schema) =>
    z.codec(schema, z.object({ boxed: z.any() }), {
      decode: (boxed) => ({ boxed }),
      encode: ({ boxed }) => boxed,
    }),
  transform: (schema) => schema.transform((value) => [value]),
}
