import fc from 'fast-check'
import { expect, test } from 'vitest'
import { alone, anyText, runs } from '../../test/one-field'
import { createQueryStore, memoryHistory } from '../mini'
import { date, day, int, number, oneOf, range, string } from './index'

const dotted = alone(range(number({ max: 100 })))
const dashed = alone(range(number({ max: 100 }), { separator: '-' }))

test.each([
  ['', [{}]],
  ['x=', [{}]],
  ['x=10..', [{ min: 10 }]],
  ['x=5..5', [{ min: 5, max: 5 }]],
  ['x=cheap..50', [{ max: 50 }, 'x.min']],
  ['x=10..500', [{ min: 10 }, 'x.max']],
  ['x=50..10', [{}, 'x']],
  ['x=10', [{}, 'x']],
  ['x=0...5', [{}, 'x']],
  ['x=1..2..3', [{}, 'x']],
  ['x.min=10&x[max]=50', [{ min: 10, max: 50 }]],
  ['x.min=10&x.max=', [{ min: 10 }]],
  ['x=1..50&x.min=10', [{ min: 10, max: 50 }]],
  ['x.min=50&x.max=10', [{}, 'x']],
  ['x.mid=3', [{}]],
])('reads "%s"', (link, result) => expect(dotted.read(link)).toStrictEqual(result))

test('tells a dash that parts the ends from a sign, even beside a bad end', () => {
  expect(dashed.read('x=1e-7-5')).toEqual([{ min: 1e-7, max: 5 }])
  expect(dashed.read('x=-9-500')).toEqual([{ min: -9 }, 'x.max'])
  expect(() => dashed.write({ min: -9, max: 500 })).toThrow('at most 100')
})

test('takes its default whole, and never that of its item', () => {
  const { read } = alone(range(int({ default: 7 }), { default: { min: 1, max: 9 } }))
  expect(read('x=..5')).toStrictEqual([{ max: 5 }])
  expect(read('x=..')).toStrictEqual([{}])
  expect(read('x=')).toEqual([{ min: 1, max: 9 }])
  expect(read('x=a..b')).toEqual([{ min: 1, max: 9 }, 'x.min', 'x.max'])
})

test("a form's empty input is an open end of a range of text too", () => {
  expect(alone(range(string())).read('x.min=a&x.max=')).toStrictEqual([{ min: 'a' }])
})

test('does not order the words of a oneOf by the alphabet', () => {
  alone(range(oneOf(['s', 'm', 'l']))).expectRoundTrip({ min: 's', max: 'l' })
})

test.each([[{ min: 5, max: 1 }], [{ min: '5' }], [{ from: 1 }], [[1, 5]], [{ max: Number.NaN }]])(
  'refuses to write %j',
  (value) => expect(() => dotted.write(value)).toThrow('expected'),
)

test.each(['', '0', 'to'])('refuses the separator "%s"', (separator) => {
  expect(() => alone(range(int(), { separator }))).toThrow('separator of "x"')
})

test('each end is a path, whose write keeps the other', async () => {
  const history = memoryHistory('/?x.min=10')
  const store = createQueryStore({ history })
  await store.set(dotted.definition, { 'x.max': 50 })
  expect(history.url).toBe('/?x=10..50')
  await store.set(dotted.definition, { 'x.min': null })
  expect(history.url).toBe('/?x=..50')
  await store.set(dotted.definition, { 'x.max': undefined })
  expect(history.url).toBe('/')
})

test('a link full of separators is one issue', () => {
  expect(dashed.read(`x=${'-'.repeat(200_000)}`)).toEqual([{}, 'x'])
})

const dates = fc.date({ noInvalidDate: true })
const days = fc.integer({ min: -30_000, max: 30_000 }).map((count) => new Date(2000, 0, count))

test.each([
  ['numbers', number(), fc.double({ noNaN: true, noDefaultInfinity: true })],
  ['text', string(), anyText],
  ['instants', date(), dates],
  ['days', day(), days],
])('is lossless for any %s', (_name, item, values) => {
  const ends = fc.record({ min: values, max: values }, { requiredKeys: [] })
  const separators = fc.constantFrom('..', '.', '-', '~', ',', ':', ' to ', '–')
  fc.assert(
    fc.property(ends, separators, ({ min, max }, separator) => {
      const value = min > max ? { min: max, max: min } : { min, max }
      alone(range(item, { separator })).expectRoundTrip(value)
    }),
    runs,
  )
})
