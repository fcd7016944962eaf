// The commonest types, wrappers and checks of zod 3, Valibot and ArkType, for the generator.
import * as v from 'valibot'
import * as z from 'zod'
import { z as z3 } from 'zod3'
import { fromSchema } from '../../src/standard/index'

const DAY = new Date('2026-03-01')

/** The leaves that all have, less their schemas. */
const LEAVES = {
  string: { twin: z.string() },
  number: { twin: z.number(), good: [0, 1, 42, -1.5, 1e21] },
  bigint: { twin: z.bigint(), good: [7n, -(2n ** 70n)] },
  boolean: { twin: z.boolean(), good: [true, false] },
  date: { twin: z.date(), good: [DAY] },
  enum: { twin: z.enum(['a', '', 'a,b']), good: ['a', '', 'a,b'] },
  between: { twin: z.number(), good: [1, 42], bad: [0, 1.5, 500] },
  short: { twin: z.string(), good: ['42', 'null', ' ,'], bad: ['a', 'too-long'] },
  email: { twin: z.string(), good: ['a+b@c.co'], bad: ['?'] },
  trimmed: { twin: z.string(), converts: true },
  numeric: { twin: z.string(), good: ['42', '1.5'], converts: true, transforms: true },
  orNull: { twin: z.string().nullable(), good: [null, 'null', ''] },
  length: { twin: z.string(), good: ['abc'], converts: true, oneWay: true, transforms: true },
  map: { good: [new Map([['a', DAY]])] },
}

function library(schemas, own) {
  const leaves = Object.entries(schemas).map(([name, schema]) => [
    name,
    { ...LEAVES[name], schema },
  ])
  return {
    leaves: Object.fromEntries(leaves),
    options: ['string', 'number', 'boolean', 'date', 'enum'],
    containers: [
      'array',
      'tuple',
      'rest',
      'record',
      'catchall',
      'object',
      'object',
      'and',
      'variants',
      'union',
    ],
    objects: ['object', 'strictObject'],
    unions: ['union'],
    aroundVariant: ['refine'],
    adapt: fromSchema,
    parse(schema, input) {
      const { value, issues } = schema['~standard'].validate(input)
      return { success: !issues, data: issues ? undefined : value }
    },
    ...own,
  }
}

/** A catch function that tells by its answer what it was given. */
const byInput = (value, other) => (input) => (String(input).length % 2 ? value : other).output

export const zod3 = library(
  {
    string: z3.string(),
    number: z3.number(),
    bigint: z3.bigint(),
    boolean: z3.boolean(),
    date: z3.date(),
    enum: z3.enum(LEAVES.enum.good),
    between: z3.number().int().min(1).max(42),
    short: z3.string().min(2).max(4),
    email: z3.string().email(),
    trimmed: z3.string().trim(),
    numeric: z3.string().transform(Number),
    length: z3.string().transform((text) => text.length),
    map: z3.map(z3.string(), z3.date()),
  },
  {
    wrappers: [
      'optional',
      'nullable',
      'readonly',
      'default',
      'madeDefault',
      'catch',
      'refine',
      'preprocess',
      'transform',
    ],
    aroundRoot: ['optional', 'readonly', 'default', 'catch', 'refine'],
    tags: [z3.literal],
    array: (item) => z3.array(item),
    tuple: (items) => z3.tuple(items),
    rest: (first, more) => z3.tuple([first]).rest(more),
    record: (value) => z3.record(z3.string(), value),
    catchall: (value) => z3.object({ x: value }).catchall(value),
    object: (members) => z3.object(members),
    strictObject: (members) => z3.object(members).strict(),
    and: (left, right) => left.and(right),
    variants: (options) => z3.union(options),
    union: (options) => z3.union(options),
    optional: (schema) => schema.optional(),
    nullable: (schema) => schema.nullable(),
    readonly: (schema) => schema.readonly(),
    default: (schema, { input }) => schema.default(input),
    madeDefault: (schema, { input }) => schema.default(() => input),
    catch: (schema, value, other) =>
      schema.catch(other ? ({ input }) => byInput(value, other)(input) : value.output),
    refine: (schema, isAllowed) => schema.refine(isAllowed),
    preprocess: (schema) => z3.preprocess((value) => value, schema),
    transform: (schema) => schema.transform((value) => [value]),
  },
)

export const valibot = library(
  {
    string: v.string(),
    number: v.number(),
    bigint: v.bigint(),
    boolean: v.boolean(),
    date: v.date(),
    enum: v.picklist(LEAVES.enum.good),
    between: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(42)),
    short: v.pipe(v.string(), v.minLength(2), v.maxLength(4)),
    email: v.pipe(v.string(), v.email()),
    trimmed: v.pipe(v.string(), v.trim()),
    numeric: v.pipe(v.string(), v.transform(Number)),
    length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    map: v.map(v.string(), v.date()),
  },
  {
    wrappers: [
      'optional',
      'nullable',
      'readonly',
      'default',
      'madeDefault',
      'catch',
      'refine',
      'transform',
    ],
    aroundRoot: ['optional', 'readonly', 'default', 'catch', 'refine'],
    tags: [v.literal, (value) => v.optional(v.literal(value), value)],
    array: (item) => v.array(item),
    tuple: (items) => v.tuple(items),
    rest: (first, more) => v.tupleWithRest([first], more),
    record: (value) => v.record(v.string(), value),
    catchall: (value) => v.objectWithRest({ x: value }, value),
    object: (members) => v.object(members),
    strictObject: (members) => v.strictObject(members),
    and: (left, right) => v.intersect([left, right]),
    variants: (options) => v.variant('kind', options),
    union: (options) => v.union(options),
    optional: (schema) => v.optional(schema),
    nullable: (schema) => v.nullable(schema),
    readonly: (schema) => v.pipe(schema, v.readonly()),
    default: (schema, { input }) => v.optional(schema, input),
    madeDefault: (schema, { input }) => v.optional(schema, () => input),
    catch: (schema, value, other) =>
      v.fallback(schema, other ? (dataset) => byInput(value, other)(dataset?.value) : value.output),
    refine: (schema, isAllowed) => v.pipe(schema, v.check(isAllowed)),
    transform: (schema) =>
      v.pipe(
        schema,
        v.transform((value) => [value]),
      ),
  },
)

/** ArkType has optional keys and defaults only as parts of an object, so each object adds its own. */
export function arktype(type) {
  const object = (members) => type(members)
  return library(
    {
      string: type('string'),
      number: type('number'),
      bigint: type('bigint'),
      boolean: type('boolean'),
      date: type('Date'),
      enum: type.enumerated(...LEAVES.enum.good),
      between: type('1 <= number.integer <= 42'),
      short: type('2 <= string <= 4'),
      email: type('string.email'),
      trimmed: type('string.trim'),
      numeric: type('string.numeric.parse'),
      length: type('string').pipe((text) => text.length),
      orNull: type('string | null'),
      map: type('Map'),
    },
    {
      containers: ['array', 'tuple', 'record', 'object', 'object', 'and', 'variants', 'union'],
      // It cannot tell a date from an object that has a morph, and refuses their union.
      options: ['string', 'number', 'boolean', 'enum'],
      wrappers: ['refine', 'transform'],
      aroundRoot: ['refine'],
      tags: [(value) => type.unit(value)],
      member: (schema, input) =>
        input === undefined ? schema.optional() : schema.default(() => structuredClone(input)),
      array: (item) => item.array(),
      tuple: (items) => type(items),
      record: (value) => type({ '[string]': value }),
      object,
      strictObject: (members) => object(members).onUndeclaredKey('reject'),
      and: (left, right) => left.and(right),
      variants: (options) => type.or(...options),
      union: (options) => type.or(...options),
      // On a union, each would go to every option, and so make another union.
      refine: (schema, isAllowed) => (schema.kind === 'union' ? schema : schema.narrow(isAllowed)),
      transform: (schema) => (schema.kind === 'union' ? schema : schema.pipe((value) => [value])),
    },
  )
}
