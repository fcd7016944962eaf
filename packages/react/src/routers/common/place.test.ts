import { expect, test } from 'vitest'
import { placeOf, withoutBase } from './place'

test.each([
  ['/a?q=a%20b&n=1#top', '/a?n=1&q=a+b'],
  ['/a?', '/a'],
  ['/a?bad=%E0', '/a?bad=%EF%BF%BD'],
])('%s and %s are one place', (a, b) => expect(placeOf(a)).toBe(placeOf(b)))

test.each([
  ['/a?n=1', '/b?n=1'],
  ['/a?t=1&t=2', '/a?t=2&t=1'],
  ['/a??n=1', '/a?n=1'],
])('%s and %s are two', (a, b) => expect(placeOf(a)).not.toBe(placeOf(b)))

test.each([
  ['/base/a?n=1', '/base', '/a?n=1'],
  ['/Base?n=1', '/base/', '/?n=1'],
  ['/basement', '/base', '/basement'],
  ['/a', '/', '/a'],
  ['', '/', '/'],
])('%s without %s is %s', (url, base, rest) => expect(withoutBase(url, base)).toBe(rest))
