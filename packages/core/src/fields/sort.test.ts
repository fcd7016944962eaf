import fc from 'fast-check'
import { expect, test } from 'vitest'
import { alone, anyText, runs } from '../../test/one-field'
import { sort } from './index'

const name = { id: 'name', desc: false }
const price = { id: 'price', desc: true }
const signed = alone(sort(['name', 'price']))
const spelt = alone(sort(['name', 'price'], { separator: '.' }))

test.each([
  ['', [[]]],
  ['x=-price,+name', [[price, name]]],
  ['x=-price&x=%2Bname', [[price, name]]],
  ['x=-price,secret,name', [[price, name], 'x.1']],
  ['x=-price,name,price', [[price, name], 'x']],
  ['x=__proto__,-constructor,Name,name', [[name], 'x.0', 'x.1', 'x.2']],
])('reads "%s"', (link, result) => expect(signed.read(link)).toEqual(result))

test('with a separator, a bare id ascends and an unknown direction is dropped', () => {
  expect(spelt.read('x=price.desc,name')).toEqual([[price, name]])
  expect(spelt.read('x=price.down,-price,name.asc')).toEqual([[name], 'x.0', 'x.1'])
})

test('falls back to its default when no item is good', () => {
  expect(alone(sort(['name'], { default: [name] })).read('x=secret')).toEqual([[name], 'x.0'])
})

test.each([
  [[{ id: 'secret', desc: true }]],
  [[{ id: 'name', desc: 'yes' }]],
  [[name, name]],
  [[null]],
  [name],
])('refuses to write %j', (value) => expect(() => signed.write(value)).toThrow('expected'))

test('is lossless for any ids', () => {
  const items = fc.uniqueArray(fc.record({ id: anyText, desc: fc.boolean() }), {
    selector: (item) => item.id,
  })
  const separators = fc.constantFrom(undefined, '.', ':', ',', '-', ' ')
  fc.assert(
    fc.property(items, separators, (value, separator) => {
      const ids = value.flatMap(({ id }) => [id, `-${id}`, `${id}${separator}desc`])
      alone(sort(ids, { separator })).expectRoundTrip(value)
    }),
    runs,
  )
})
