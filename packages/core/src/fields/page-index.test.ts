import { expect, test } from 'vitest'
import { alone } from '../../test/one-field'
import { pageIndex } from './index'

const { read, write } = alone(pageIndex())

test('counts from 1 in the link and from 0 in the state', () => {
  expect(['', 'x=', 'x=1', 'x=2'].map(read)).toEqual([[0], [0], [0], [1]])
  expect([0, 1].map(write)).toEqual(['', 'x=2'])
})

test.each(['0', '-1', '1.5', '2abc', '1e99'])('refuses %s', (text) => {
  expect(read(`x=${text}`)).toEqual([0, 'x'])
})

test.each([-1, 0.5, '1', Number.NaN])('refuses to write %j', (value) => {
  expect(() => write(value)).toThrow('a page')
})

test('its check sees the index', () => {
  const firstTen = alone(pageIndex({ check: (index) => index < 10 || 'too far' }))
  expect(['x=10', 'x=11'].map(firstTen.read)).toEqual([[9], [0, 'x']])
})
