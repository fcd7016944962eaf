import fc from 'fast-check'
import * as nuqs from 'nuqs/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { alone, anyText, runs } from '../../test/one-field'
import { createQueryStore, defineQuery, memoryHistory } from '../mini'
import { fromNuqs } from './index'

const point = nuqs.createParser({
  parse(text) {
    if (!/^\d+x\d+$/.test(text)) throw new Error('no point')
    const [x, y] = text.split('x').map(Number)
    return { x, y }
  },
  serialize: ({ x, y }) => `${x}x${y}`,
  eq: (a, b) => a.x === b.x && a.y === b.y,
})
const caseless = nuqs.createParser({
  parse: (text) => text,
  serialize: String,
  eq: (a, b) => a.toLowerCase() === b.toLowerCase(),
})
const set = nuqs.createMultiParser({
  parse: (texts) => new Set(texts),
  serialize: (value) => [...value],
})

const ints = fc.integer({ min: -3, max: 300 })
const dates = fc.date({ min: new Date(0), max: new Date('9999'), noInvalidDate: true })
const points = fc.record({ x: fc.nat(2), y: fc.nat(2) })
const words = fc.constantFrom('a', 'b')

const cases = [
  ['parseAsString', nuqs.parseAsString, anyText],
  ['parseAsInteger', nuqs.parseAsInteger, ints],
  ['parseAsIndex', nuqs.parseAsIndex, ints],
  ['parseAsHex', nuqs.parseAsHex, ints],
  ['parseAsFloat', nuqs.parseAsFloat, fc.double({ noNaN: true })],
  ['parseAsBoolean', nuqs.parseAsBoolean, fc.boolean()],
  ['parseAsTimestamp', nuqs.parseAsTimestamp, dates],
  ['parseAsIsoDateTime', nuqs.parseAsIsoDateTime, dates],
  ['parseAsIsoDate', nuqs.parseAsIsoDate, dates],
  ['parseAsStringLiteral', nuqs.parseAsStringLiteral(['a', 'b']), words],
  ['parseAsNumberLiteral', nuqs.parseAsNumberLiteral([0, 1]), fc.nat(1)],
  ['parseAsJson', nuqs.parseAsJson((value) => value), fc.record({ a: fc.array(anyText) })],
  ['parseAsArrayOf', nuqs.parseAsArrayOf(nuqs.parseAsString), fc.array(anyText)],
  ['parseAsArrayOf with ;', nuqs.parseAsArrayOf(point, ';'), fc.array(points)],
  ['parseAsNativeArrayOf', nuqs.parseAsNativeArrayOf(nuqs.parseAsInteger), fc.array(ints)],
  ['a parser that throws', point, points],
  ['a loose eq', caseless, fc.constantFrom('a', 'A', 'b')],
  ['a multi parser', set, fc.array(anyText, { minLength: 1 }).map((all) => new Set(all))],
]

const pairsOf = (link) => [...new URLSearchParams(link)]

describe.each(cases)('%s', (_name, bare, values) => {
  const parsers = fc.oneof(
    fc.constant(bare),
    values.map((value) => bare.withDefault(value)),
  )

  test('writes the text that nuqs writes, and each reads the link of the other alike', () => {
    fc.assert(
      fc.property(parsers, fc.option(values), (parser, x) => {
        const { definition, write } = alone(fromNuqs(parser))
        const theirs = nuqs.createSerializer({ x: parser })({ x })
        expect(pairsOf(write(x))).toEqual(pairsOf(theirs))
        expect(definition.safeParse(theirs)).toEqual({
          value: nuqs.createLoader({ x: parser })(`?${write(x)}`),
          issues: [],
        })
      }),
      runs,
    )
  })

  test('reads any link as nuqs does', () => {
    const texts = fc.oneof(
      anyText,
      values.map((value) => `${bare.serialize(value)}`),
    )
    const pairs = fc.array(fc.tuple(fc.constantFrom('x', 'x', 'x[]', 'x.0', 'X'), texts))
    fc.assert(
      fc.property(parsers, pairs, (parser, all) => {
        const link = new URLSearchParams(all)
        expect(defineQuery(fromNuqs({ x: parser })).parse(link)).toEqual(
          nuqs.createLoader({ x: parser })(link),
        )
      }),
      runs,
    )
  })
})

test('text that a parser refuses is an issue, unless it is blank', () => {
  expect(['x=abc', 'x='].map(alone(fromNuqs(point)).read)).toEqual([[null, 'x'], [null]])
})

test('a value that could not be read back is refused', () => {
  expect(() => alone(fromNuqs(nuqs.parseAsInteger)).write(Number.NaN)).toThrow('nuqs parser')
  const atOrigin = alone(fromNuqs(point.withDefault({ x: 0, y: 0 })))
  expect(() => atOrigin.write('middle')).toThrow('nuqs parser')
})

test('takes a default that its parser refuses', () => {
  const { read, write } = alone(fromNuqs(nuqs.parseAsStringLiteral(['a']).withDefault('')))
  expect([read(''), write('')]).toEqual([[''], ''])
})

test('takes parsers under any name, with nothing but a parse, and names what is not one', () => {
  const definition = defineQuery(fromNuqs({ parse: { parse: Number } }))
  expect([definition.parse(''), definition.stringify({ parse: 2 })]).toEqual([
    { parse: null },
    'parse=2',
  ])
  expect(() => defineQuery(fromNuqs({ page: 1 }))).toThrow('"page" is not a nuqs parser')
})

describe('withOptions', () => {
  const page = nuqs.parseAsInteger.withDefault(1)

  function storeOf(options, fields) {
    const history = memoryHistory('/')
    const store = createQueryStore({ history })
    const definition = defineQuery(fromNuqs({ page: page.withOptions(options) }), { fields })
    return { history, set: (value) => store.set(definition, { page: value }) }
  }

  test("gives the field's options, under the definition's", async () => {
    const { history, set } = storeOf(
      { history: 'push', shallow: false, scroll: true },
      { page: { scroll: false } },
    )
    const write = vi.spyOn(history, 'write')
    await set(2)
    expect(write.mock.calls).toMatchObject([
      ['/?page=2', { history: 'push', shallow: false, scroll: false }],
    ])
  })

  test('clearOnDefault: false writes the default', () => {
    expect(alone(fromNuqs(page.withOptions({ clearOnDefault: false }))).write(1)).toBe('x=1')
  })

  test.each([
    [{ limitUrlUpdates: nuqs.debounce(300) }, '/'],
    [{ limitUrlUpdates: nuqs.throttle(300) }, '/?page=2'],
    [{ throttleMs: 300 }, '/?page=2'],
  ])('%j paces the URL', async (options, meanwhile) => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const { history, set } = storeOf(options)
    for (const value of [2, 3]) {
      set(value)
      await vi.advanceTimersByTimeAsync(10)
    }
    expect(history.url).toBe(meanwhile)
    await vi.advanceTimersByTimeAsync(300)
    expect(history.url).toBe('/?page=3')
  })

  test('an infinite throttle leaves the URL alone', async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const { history, set } = storeOf({ limitUrlUpdates: nuqs.throttle(Infinity) })
    set(2)
    await vi.advanceTimersByTimeAsync(60_000)
    expect(history.url).toBe('/')
  })
})
