import { expect, test } from 'vitest'
import { textSearch } from './text-search'

const { parseSearch, stringifySearch } = textSearch

test.each(['', '?id=9007199254740993', '?a=1&a=2&a=3', '?q=%22x%22&z=1.0&e=', '?__proto__=1'])(
  '%s comes back as it was',
  (search) => expect(stringifySearch(parseSearch(search))).toBe(search),
)

test('values are text, and a repeated key is a list', () => {
  expect(parseSearch('?n=1&a=x&a=true')).toEqual({ n: '1', a: ['x', 'true'] })
})

test('a link’s other values are written as text', () => {
  const search = { n: 1, on: true, gone: undefined, range: { min: 1 } }
  expect(decodeURIComponent(stringifySearch(search))).toBe('?n=1&on=true&range={"min":1}')
})
