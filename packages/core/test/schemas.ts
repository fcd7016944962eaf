// Arbitrary schemas, each with arbitrary values that it accepts.
import fc from 'fast-check'
import * as z from 'zod'
import { json } from '../src/index'

const AWKWARD = [
  ...'ab1 ,.~%&=+?#/[];\\"\n\t\0é😀',
  ...['null', 'true', '42', '%2C', '%25', '%2E', '%5B', '[]', 'amp;', '://', 'constructor'],
]
export const text = fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 3 })
const name = fc.oneof(fc.constantFrom('a', 'b', 'c', '0', 'toString'), text)

const number = fc.oneof(
  fc.integer({ min: -2, max: 50 }),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
)
const date = fc.date({ noInvalidDate: true })
const day = fc
  .date({ min: new Date('1000-01-01'), max: new Date('9999-01-01'), noInvalidDate: true })
  .map((instant) => instant.toISOString().slice(0, 10))
const secondsToDate = z.codec(z.int(), z.date(), {
  decode: (seconds) => new Date(seconds * 1000),
  encode: (instant) => +instant / 1000,
})

const simple = fc.oneof(
  fc.constantFrom(
    { schema: z.string(), values: text },
    { schema: z.coerce.string(), values: text },
    { schema: z.number(), values: number },
    { schema: z.int(), values: fc.maxSafeInteger() },
    { schema: z.bigint(), values: fc.oneof(fc.bigInt(), fc.constantFrom(1n, 42n)) },
    { schema: z.boolean(), values: fc.boolean() },
    { schema: z.date(), values: date },
    { schema: z.iso.date(), values: day },
    { schema: z.uuid(), values: fc.uuid() },
    { schema: z.null(), values: fc.constant(null) },
    { schema: z.literal([1, 42]), values: fc.constantFrom(1, 42) },
  ),
  fc.uniqueArray(text, { minLength: 1, maxLength: 3 }).map((options) => ({
    schema: z.enum(options),
    values: fc.constantFrom(...options),
  })),
)

const converted = fc.constantFrom(
  { schema: z.stringbool(), values: fc.boolean() },
  { schema: secondsToDate, values: fc.nat().map((seconds) => new Date(seconds * 1000)) },
  { schema: z.string().pipe(z.string().max(99)).brand('id').readonly(), values: text },
  { schema: z.preprocess((value) => value, z.number()), values: number },
  {
    schema: json(z.object({ x: z.array(z.string()), at: z.date() })),
    values: fc.record({ x: fc.array(text), at: date }),
  },
)

const union = fc.array(simple, { minLength: 2, maxLength: 3 }).map((options) => ({
  // A coercing option would take every value for itself.
  schema: z.union(options.map(({ schema }) => (schema.def.coerce ? z.string() : schema))),
  values: fc.oneof(...options.map(({ values }) => values)),
}))

const fromMembers = (members, extra = {}) => ({
  schema: z.object({
    ...Object.fromEntries(members.map(([key, { schema }]) => [key, schema])),
    ...extra.shape,
  }),
  values: fc.tuple(...members.map(([, { values }]) => values)).map((values) => ({
    ...Object.fromEntries(members.map(([key], index) => [key, values[index]])),
    ...extra.value,
  })),
})

function containers(depth) {
  const item = valueCase(depth)
  const members = membersOf(name, depth)
  const variant = (kind, own) =>
    fromMembers(own, { shape: { kind: z.literal(kind) }, value: { kind } })
  return fc.oneof(
    item.map(({ schema, values }) => ({
      schema: z.array(schema),
      values: fc.array(values, { maxLength: 3 }),
    })),
    item.map(({ schema, values }) => ({
      schema: z.set(schema),
      values: fc.array(values, { maxLength: 3 }).map((items) => new Set(items)),
    })),
    fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => ({
      schema: z.tuple(items.map(({ schema }) => schema)),
      values: fc.tuple(...items.map(({ values }) => values)),
    })),
    item.map(({ schema, values }) => ({
      schema: z.record(z.string(), schema),
      values: fc.dictionary(text, values, { maxKeys: 3, noNullPrototype: true }),
    })),
    members.map((own) => fromMembers(own)),
    fc.tuple(members, members).map(([first, second]) => {
      const variants = [variant('x', first), variant('y', second)]
      return {
        schema: z.discriminatedUnion(
          'kind',
          variants.map(({ schema }) => schema),
        ),
        values: fc.oneof(...variants.map(({ values }) => values)),
      }
    }),
  )
}

/** A case that may be nullable, or have a default which is one of its own values. */
function valueCase(depth) {
  const bare = depth
    ? fc.oneof(simple, union, converted, { weight: 4, arbitrary: containers(depth - 1) })
    : fc.oneof(simple, simple, union, converted)
  return fc
    .tuple(bare, fc.nat(3), fc.nat(3), fc.nat())
    .map(([{ schema, values }, nullable, defaulted, seed]) => {
      const all = nullable
        ? { schema, values }
        : { schema: schema.nullable(), values: fc.option(values) }
      if (defaulted > 1) return all
      const [fallback] = fc.sample(all.values, { seed, numRuns: 1 })
      return {
        schema: defaulted ? all.schema.default(fallback) : all.schema.catch(fallback),
        values: fc.oneof(all.values, all.values, fc.constant(fallback)),
        hasDefault: true,
      }
    })
}

function membersOf(names, depth) {
  const member = fc
    .tuple(valueCase(depth), fc.nat(2))
    .map(([inner, optional]) =>
      optional || inner.hasDefault
        ? inner
        : { schema: inner.schema.optional(), values: fc.option(inner.values, { nil: undefined }) },
    )
  return fc.uniqueArray(fc.tuple(names, member), {
    minLength: 1,
    maxLength: 3,
    selector: ([key]) => key,
  })
}

const rootName = fc.constantFrom(
  'a',
  'b',
  'é 😀',
  'k=&?#',
  'x.y',
  'f[g]',
  '/path',
  'u://v',
  'amp;z',
  '%41+',
  'constructor',
)

/** An object schema, options for it, and some of its values. */
export const definitions = fc
  .record({
    root: membersOf(rootName, 2).map((members) => fromMembers(members)),
    options: fc.record({
      arrayFormat: fc.constantFrom('repeat', 'comma', 'bracket', 'index'),
      nesting: fc.constantFrom('dot', 'bracket'),
      prefix: fc.constantFrom(undefined, undefined, 't', 'p[q]'),
    }),
    keepDefault: fc.boolean(),
  })
  .chain(({ root, options, keepDefault }) =>
    fc.array(root.values, { minLength: 3, maxLength: 3 }).map((values) => ({
      schema: root.schema,
      options: {
        ...options,
        fields: Object.fromEntries(
          Object.keys(root.schema.shape).map((key) => [key, { keepDefault }]),
        ),
      },
      values,
      [fc.toStringMethod]: () =>
        `${describe(root.schema)} ${fc.stringify({ ...options, keepDefault })}`,
    })),
  )

/** A schema in one line, for the report of a failure. */
function describe(part) {
  if (Array.isArray(part)) return `[${part.map(describe).join(', ')}]`
  if (!part?._zod) return fc.stringify(part)
  const { type, shape, ...rest } = part._zod.def
  const parts = Object.entries(shape ?? rest).filter(
    ([key, value]) => key !== 'pattern' && typeof value !== 'function',
  )
  return `${type}(${parts.map(([key, value]) => `${key}: ${describe(value)}`).join(', ')})`
}
