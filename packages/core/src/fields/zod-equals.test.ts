import fc from 'fast-check'
import { beforeEach, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { defineQuery } from '../index'
import { defineQuery as defineMini } from '../mini'
import * as f from './index'

const RUNS = Number(process.env.PROPERTY_RUNS ?? 400)
const EARLY = new Date('2020-01-01')
const LATE = new Date('2030-01-01')

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined })
const piecesOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(''))

const texts = fc.oneof(
  piecesOf([...'ab ,~%&=.|é😀', '%2C', 'null']),
  fc.constantFrom('0', '1', '7', '-3', '2.5', '1e30', '9007199254740993', '1,2', 'on', 'false'),
  fc.constantFrom('2024-02-29', '2019-05-01T10:00Z', '2031/1/1', '2026-02-30', 'A', 'b '),
)
const numbers = fc.oneof(fc.integer({ min: -9, max: 12 }), fc.double())
const dates = fc.date({ min: new Date('2015-01-01'), max: new Date('2035-01-01') })

/** A builder with its limits, the zod schema that says the same, and values that may fit them. */
const twin = (build, limits, schema, values) => ({ build, limits, schema, values })

function bounded(schema, min, max) {
  const withMin = min === undefined ? schema : schema.min(min)
  return max === undefined ? withMin : withMin.max(max)
}

const bounds = (min, max) => fc.tuple(maybe(fc.constant(min)), maybe(fc.constant(max)))

const scalars = fc.oneof(
  bounds(2, 3).map(([minLength, maxLength]) =>
    twin(f.string, { minLength, maxLength }, bounded(z.string(), minLength, maxLength), texts),
  ),
  bounds(1, 9).map(([min, max]) => twin(f.int, { min, max }, bounded(z.int(), min, max), numbers)),
  bounds(-1, 2.5).map(([min, max]) =>
    twin(f.number, { min, max }, bounded(z.number(), min, max), numbers),
  ),
  bounds(EARLY, LATE).map(([min, max]) =>
    twin(f.date, { min, max }, bounded(z.date(), min, max), dates),
  ),
  fc.constant(twin(f.boolean, {}, z.boolean(), fc.boolean())),
  fc
    .constantFrom(['a', 'b'], ['a', 'A', 'a,b', '', '~'], [1, 7, 'b'])
    .map((all) =>
      twin((options) => f.oneOf(all, options), {}, z.literal(all), fc.constantFrom(...all, 'x')),
    ),
)

/** Gives a twin a check and a default, or not. */
function finished(twins) {
  return twins.chain(({ build, limits, schema, values, isObject }) =>
    fc.tuple(fc.boolean(), maybe(values)).map(([isChecked, given]) => {
      const passes = (value) => !/[7b]/.test(JSON.stringify(value))
      const check = isChecked ? (value) => passes(value) || 'no 7 and no b' : undefined
      const checked = isChecked ? schema.refine(passes) : schema
      const fallback = checked.safeParse(given).data
      const withoutDefault = isObject ? checked : checked.optional()
      return {
        field: build({ ...limits, check, default: fallback }),
        schema: fallback === undefined ? withoutDefault : checked.default(fallback),
        item: checked,
        values,
      }
    }),
  )
}

const { field: fields } = fc.letrec((tie) => ({
  field: finished(fc.oneof({ maxDepth: 2 }, scalars, tie('list'), tie('object'))),
  list: fc
    .tuple(tie('field'), bounds(1, 2))
    .map(([{ field, item, values }, [minLength, maxLength]]) =>
      twin(
        (options) => f.list(field, options),
        { minLength, maxLength },
        bounded(z.array(item), minLength, maxLength),
        fc.array(values, { maxLength: 3 }),
      ),
    ),
  object: fc.tuple(tie('field'), tie('field')).map(([a, b]) => ({
    ...twin(
      (options) => f.object({ a: a.field, b: b.field }, options),
      {},
      z.object({ a: a.schema, b: b.schema }),
      fc.record({ a: a.values, b: b.values }, { requiredKeys: [] }),
    ),
    isObject: true,
  })),
}))

const formats = fc.record({
  arrayFormat: fc.constantFrom('repeat', 'comma', 'bracket', 'index'),
  nesting: fc.constantFrom('dot', 'bracket'),
  fields: fc.record({ x: fc.record({ keepDefault: fc.boolean() }) }),
})
const links = fc
  .array(fc.tuple(piecesOf(['.a', '[b]', '[]', '[0]', '.1']), texts), { maxLength: 4 })
  .map((pairs) => new URLSearchParams(pairs.map(([path, text]) => [`x${path}`, text])))

const codesOf = (issues) => issues.map(({ code, path, key, text }) => ({ code, path, key, text }))

function outcomeOf(run) {
  try {
    return { result: run() }
  } catch (error) {
    return { code: error.code, issues: codesOf(error.issues) }
  }
}

function readingOf(definition, link) {
  const { value, issues } = definition.safeParse(link)
  return { value, issues: codesOf(issues) }
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

test('each builder has the links, values and issue codes of its zod equal', () => {
  const seen = { written: 0, refused: 0, faulty: 0 }
  const cases = fields.chain((twins) =>
    fc.tuple(
      fc.constant(twins),
      formats,
      fc.array(fc.oneof(twins.values, twins.values, fc.constantFrom(null, 'text', 5, [], {})), {
        minLength: 5,
      }),
      fc.array(links, { minLength: 5 }),
    ),
  )
  fc.assert(
    fc.property(cases, ([{ field, schema }, format, values, given]) => {
      const ours = outcomeOf(() => defineMini({ x: field }, format))
      const theirs = outcomeOf(() => defineQuery({ x: schema }, format))
      expect(ours.code).toBe(theirs.code)
      if (ours.code) return
      const read = [...given]
      for (const x of values) {
        const written = outcomeOf(() => ours.result.stringify({ x }))
        expect(written, fc.stringify(x)).toEqual(outcomeOf(() => theirs.result.stringify({ x })))
        seen[written.code ? 'refused' : 'written']++
        if (!written.code) read.push(written.result)
      }
      for (const link of read) {
        const reading = readingOf(ours.result, link)
        expect(reading, String(link)).toEqual(readingOf(theirs.result, link))
        if (reading.issues.length) seen.faulty++
      }
    }),
    { seed: 14, numRuns: RUNS, endOnFailure: true },
  )
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(RUNS / 4)
})

test.each([
  [f.int({ default: Infinity }), z.int().default(Infinity), 'x=Infinity'],
  [f.list(f.int(), { minLength: 1, default: [] }), z.array(z.int()).min(1).default([]), 'x='],
  [f.string({ minLength: 2, default: '' }), z.string().min(2).default(''), 'x='],
])(
  'a default that says "nothing" is exempt from the checks, as in zod (%#)',
  (field, schema, link) => {
    const options = { fields: { x: { keepDefault: true } } }
    for (const query of [defineMini({ x: field }, options), defineQuery({ x: schema }, options)]) {
      expect(query.stringify({})).toBe(link)
      expect(query.safeParse(link)).toEqual({ value: query.defaults, issues: [] })
    }
  },
)

test.each([',', '|', ' ', '~', '-', '::', '.-.', '·'])(
  'a list joined by "%s" holds any text',
  (separator) => {
    const query = defineMini({ x: f.list(f.string(), { separator }) })
    const items = piecesOf([...separator, ...'a~%25', '%25', '%2C', '%7C', '%7E', '%B7', '%3A'])
    fc.assert(
      fc.property(fc.array(items, { maxLength: 4 }), (x) => {
        const link = query.stringify({ x })
        expect([...new URLSearchParams(link).keys()]).toEqual(['x'])
        expect(query.safeParse(link)).toEqual({ value: { x }, issues: [] })
      }),
      { seed: 14, numRuns: RUNS },
    )
  },
)
