// Each refusal gives advice, and following it works.
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { codec, defineQuery, json } from '../index'

const DAY = new Date('2026-03-01')
const travels = (query, state) =>
  expect(query.safeParse(query.stringify(state))).toEqual({ value: state, issues: [] })
const advises = (define, advice) =>
  expect(define).toThrow(
    expect.objectContaining({ code: 'unsupported-type', message: expect.stringContaining(advice) }),
  )

const group = z.object({
  get groups() {
    return z.array(group).optional()
  },
})
const freshGroup = () =>
  z.object({
    get groups() {
      return z.array(freshGroup()).optional()
    },
  })

test.each([group, freshGroup()])('a recursive schema goes in json() (%#)', (a) => {
  advises(() => defineQuery({ a }), '"a" (recursive) has no URL form. Wrap its schema in json()')
  travels(defineQuery({ a: json(a) }), { a: { groups: [{ groups: [] }] } })
})

test('a plain default that holds itself is refused too', () => {
  const loop = { items: [] }
  loop.items.push(loop)
  advises(() => defineQuery({ loop }), '(recursive)')
})

const point = z.object({ kind: z.literal('point'), x: z.int() })
test.each([
  [z.array(z.int()), [1]],
  [z.discriminatedUnion('kind', [point]), { kind: 'point', x: 1 }],
  [point.transform((value) => value), { kind: 'point', x: 1 }],
  [codec({ decode: Number, encode: String }), 1],
])('what is no object of fields becomes one field (%#)', (schema, name) => {
  advises(() => defineQuery(schema), 'defineQuery({ name: schema })')
  travels(defineQuery({ name: schema }), { name })
})

test('an instance of a class gets a codec', () => {
  const home = new URL('https://h.test/')
  advises(() => defineQuery({ home }), 'codec({ decode, encode })')
  const url = codec({ decode: (text) => new URL(text), encode: String, default: home })
  travels(defineQuery({ url }), { url: new URL('https://h.test/a') })
})

test('a default of null gets a schema', () => {
  advises(() => defineQuery({ a: null }), 'z.string().nullable().default(null)')
  travels(defineQuery({ a: z.string().nullable().default(null) }), { a: 'null' })
})

test('a codec goes beside a zod object, not in it', () => {
  const name = codec({ decode: Number, encode: String })
  advises(() => defineQuery(z.object({ name })), '.extend({ name: field })')
  travels(defineQuery(z.object({})).extend({ name }), { name: 1 })
})

test('a name or a key that cannot work gets another', () => {
  advises(() => defineQuery({ ['__proto__']: 1 }), 'another name')
  travels(defineQuery({ a: 1 }, { fields: { a: { key: '__proto__' } } }), { a: 2 })
  advises(() => defineQuery({ 'a[': [1] }), '`key`')
  travels(defineQuery({ 'a[': [1] }, { fields: { 'a[': { key: 'a' } } }), { 'a[': [2] })
})

describe('json()', () => {
  const textOf = (schema, a) =>
    decodeURIComponent(defineQuery({ a: json(schema) }).stringify({ a }))

  test.each([
    [z.date(), DAY, '"2026-03-01T00:00:00.000Z"'],
    [z.string().or(z.date()), DAY.toJSON(), '"2026-03-01T00:00:00.000Z"'],
    [z.string().or(z.date()), DAY, '@{"$Date":"2026-03-01T00:00:00.000Z"}'],
    [z.map(z.string(), z.bigint()), new Map([['a', 1n]]), '@{"$Map":[["a",{"$bigint":"1"}]]}'],
    [z.unknown(), { $Set: 1 }, '{"$Set":1}'],
    [z.unknown(), { $Set: new Set() }, '@{"$$Set":{"$Set":[]}}'],
    [
      z.unknown(),
      [undefined, -0, Infinity],
      '@[{"$undefined":0},{"$number":"-0"},{"$number":"Infinity"}]',
    ],
  ])('names types only where plain JSON would lose them (%#)', (schema, a, text) => {
    expect(textOf(schema, a)).toBe(`a=${text}`)
    travels(defineQuery({ a: json(schema) }), { a })
  })

  test.each(['@', '@{"$bigint":"x"}', '@{"$Map":1}', '@{"$Date":"x"}', '@{"$Set":[1]}'])(
    '%s is an issue',
    (text) => {
      const { value, issues } = defineQuery({ a: json(z.date()) }).safeParse({ a: text })
      expect([value.a, issues.length]).toEqual([undefined, 1])
    },
  )

  test('refuses a value that a transform would change again', () => {
    const loud = z.string().transform((text) => `${text}!`)
    expect(() => textOf(loud, 'a')).toThrow(expect.objectContaining({ code: 'not-reversible' }))
  })

  test('takes only a schema', () => advises(() => json({ x: 1 }), 'z.unknown()'))
})
