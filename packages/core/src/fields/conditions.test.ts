import fc from 'fast-check'
import { expect, test } from 'vitest'
import { alone, anyText, runs } from '../../test/one-field'
import { boolean, conditions, int, list, object, oneOf, string } from './index'

const { read, write } = alone(
  conditions({
    status: { value: oneOf(['open', 'done']), operators: ['is', 'not'] },
    price: [{ value: int({ min: 0, default: 5 }), operators: ['lt'] }, { operators: ['empty'] }],
    sale: { value: boolean({ default: false }), operators: ['is'] },
    id: { value: list(int()), operators: ['in'] },
  }),
)
const open = { id: 'status', operator: 'is', value: 'open' }

test.each([
  ['secret:is:open', 'x.0'],
  ['status:lt:open', 'x.0'],
  ['__proto__:is:open', 'x.0'],
  ['constructor:name:x', 'x.0'],
  ['status:constructor:open', 'x.0'],
  ['status', 'x.0'],
  ['status:is', 'x.0'],
  ['price:lt:', 'x.0'],
  ['sale:is:', 'x.0'],
  ['price:empty:3', 'x.0'],
  ['status:is:lost', 'x.0.value'],
  ['price:lt:-1', 'x.0.value'],
])('drops %s alone', (text, path) => {
  expect(read(`x=${text}&x=status:is:open`)).toEqual([[open], path])
})

test('drops a bad item of a list value alone', () => {
  expect(read('x=id:in:1,two,3')).toEqual([
    [{ id: 'id', operator: 'in', value: [1, 3] }],
    'x.0.value.1',
  ])
})

test("keeps a value that equals its field's default, and the same id twice", () => {
  const cheap = { id: 'price', operator: 'lt', value: 5 }
  expect(write([cheap, open, cheap])).toBe('x=price:lt:5&x=status:is:open&x=price:lt:5')
})

test.each([
  { ...open, id: 'constructor' },
  { ...open, operator: 'lt' },
  { ...open, value: 'lost' },
  { ...open, value: undefined },
  { id: 'price', operator: 'empty', value: 3 },
  null,
])('refuses to write %j', (condition) => expect(() => write([condition])).toThrow('expected'))

test.each([
  ['an object', object({ a: int() })],
  ['a list of lists', list(list(int()))],
])('refuses %s as a value, naming it', (_name, value) => {
  expect(() => alone(conditions({ box: { value, operators: ['is'] } }))).toThrow('"x.box"')
})

test('is lossless for any ids, operators and values', () => {
  const ids = fc.oneof(anyText, fc.constantFrom('__proto__', 'constructor'))
  const values = fc.oneof(anyText, fc.array(anyText), fc.constant(undefined))
  const all = fc.uniqueArray(fc.record({ id: ids, operator: ids, value: values }), {
    selector: ({ id }) => id,
  })
  const fieldFor = (value) => (Array.isArray(value) ? list(string()) : string())
  fc.assert(
    fc.property(all, (items) => {
      const comparisons = items.map(({ id, operator, value }) => [
        id,
        { operators: [operator], value: value === undefined ? undefined : fieldFor(value) },
      ])
      alone(conditions(Object.fromEntries(comparisons))).expectRoundTrip(items)
    }),
    runs,
  )
})
