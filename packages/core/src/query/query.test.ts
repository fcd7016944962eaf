import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Query } from '.'

const readable = (query) => `${query}`.replaceAll('%5B', '[').replaceAll('%5D', ']')

describe('reading', () => {
  const query = Query.from('/a?z=1&f[p][min]=2&f.p.max=3&t=a&t=b&n[5]=x&e=#h')

  test.each([
    ['z', '1'],
    ['e', ''],
    ['f[p][min]', '2'],
    ['f.p.min', '2'],
    [['f', 'p', 'max'], '3'],
    ['f.p', { min: '2', max: '3' }],
    ['t', ['a', 'b']],
    ['t[]', ['a', 'b']],
    [['t', 1], 'b'],
    ['n', ['x']],
    ['n[5]', 'x'],
    ['t.length', 'fallback'],
    ['z.y', 'fallback'],
    ['constructor', 'fallback'],
  ])('get(%j)', (path, value) => {
    expect(query.get(path, 'fallback')).toEqual(value)
    expect(query.has(path)).toBe(value !== 'fallback')
  })

  test('getAll, has, keys and isEmpty', () => {
    expect(['z', 't', 'x'].map((key) => query.getAll(key))).toEqual([['1'], ['a', 'b'], []])
    expect([query.has('z', 1), query.has('t', 'c')]).toEqual([true, false])
    expect(query.keys()).toEqual(['z', 'f', 't', 'n', 'e'])
    expect([query, query.clear(), Query.from(null)].map((q) => q.isEmpty())).toEqual([
      false,
      true,
      true,
    ])
  })

  test('nothing changes a query', () => {
    const text = `${query}`
    query.get('t').push('c')
    query.toObject().f.p.min = '9'
    query.set('z', 2).remove('t')
    expect([`${query}`, query.get('t'), query.get('f.p.min')]).toEqual([text, ['a', 'b'], '2'])
    expect(JSON.stringify([query])).toBe(JSON.stringify([text]))
  })
})

test.each([
  ['a=1&b=2&a=3', 'set', ['a', 'x y'], 'a=x%20y&b=2'],
  ['a=1', 'set', ['b', [1, 2]], 'a=1&b=1&b=2'],
  ['a=1&b=2', 'set', ['a', null], 'b=2'],
  ['a=x+y', 'set', ['a', 'x y'], 'a=x+y'],
  ['a[b]=1&z=0&a[c][d]=2', 'set', ['a', 3], 'a=3&z=0'],
  ['a.b=1', 'set', ['a', { c: 2, d: null }], 'a.c=2'],
  ['', 'set', ['a', { b: { c: 1 } }], 'a[b][c]=1'],
  ['', 'set', ['a.b', { c: 1 }], 'a.b.c=1'],
  ['', 'set', [['a.b', 'c]'], 1], 'a%252Eb[c%255D]=1'],
  ['a[b]=1', 'set', ['a.c', 2], 'a[b]=1&a[c]=2'],
  ['a.b=1', 'set', ['a[c]', 2], 'a.b=1&a.c=2'],
  ['', 'set', ['t[]', 'a'], 't[]=a'],
  ['t[]=a&z=0', 'set', ['t[]', ['a', 'b']], 't[]=a&t[]=a&t[]=b&z=0'],
  ['t=a', 'set', ['t[]', 'b'], 't=a&t=b'],
  ['t[0][a]=1', 'set', ['t[]', { a: 2 }], 't[0][a]=1&t[1][a]=2'],
  ['t[]=a', 'set', ['t', ['b', 'c']], 't[]=b&t[]=c'],
  ['t[]=a&t[]=b', 'set', ['t.0', 'c'], 't[]=c&t[]=b'],
  ['t=a&z=0', 'add', ['t', 'b'], 't=a&t=b&z=0'],
  ['t=1', 'add', ['t', 1], 't=1'],
  ['t[3]=a', 'add', ['t', 'b'], 't[3]=a&t[4]=b'],
  ['t=a', 'addAll', ['t', ['b', 'a', 'b', 'c']], 't=a&t=b&t=c'],
  ['a=', 'addIfAbsent', ['a', 1], 'a='],
  ['a=', 'addIfAbsent', ['b', 1], 'a=&b=1'],
  ['a[b]=1&a.c=2&ab=3', 'remove', ['a'], 'ab=3'],
  ['t=a&t=b&u=a', 'remove', ['t', 'a'], 't=b&u=a'],
  ['t=a&t=b', 'remove', [['t', 1]], 't=a'],
  ['a[b]=1&a[c]=2&t=x&t=y', 'merge', [{ a: { b: 9 }, t: ['z'] }], 'a[b]=9&a[c]=2&t=z'],
  ['a[b]=1&c=2&d=3', 'merge', [{ 'a.e': 4, c: null, d: undefined }], 'a[b]=1&a[e]=4'],
  ['a[b]=1&a[c]=2&t=x&t=y', 'merge', ['?t[]=z&a.b=%39&n=+'], 'a.b=%39&a[c]=2&t[]=z&n=+'],
  ['a=1', 'merge', [Query.from('b=2')], 'a=1&b=2'],
  ['a[b]=1&a[c]=2&d=3&e=4', 'pick', [['d', ['a', 'b']]], 'a[b]=1&d=3'],
  ['a[b]=1&d=3', 'omit', ['a'], 'd=3'],
  ['a=1&a=2&b=1', 'omit', [(key, value) => key === 'a' && value === '1'], 'a=2&b=1'],
])('%s: %s(%j)', (text, method, args, expected) => {
  expect(readable(Query.from(text)[method](...args))).toBe(expected)
})

test('starts from an object', () => {
  expect(readable(Query.from({ a: { b: [1, 2] }, 'c.d': 3 }))).toBe('a[b]=1&a[b]=2&c.d=3')
})

test('refuses cycles, empty paths and what is past the limits', () => {
  const cycle = {}
  cycle.self = cycle
  expect(() => Query.from(cycle)).toThrow(/cycle/)
  expect(() => Query.from('').get([])).toThrow(/A path is/)
  expect(() => Query.from('a&'.repeat(10_001))).toThrow(/over/)
  expect(() => Query.from('a&'.repeat(10_000)).set('b', 1)).toThrow(/over/)
  expect(() => Query.from('').set(Array(34).fill('a'), 1)).toThrow(/over/)
})

test('what is set is got, and the pairs of other names keep their bytes', () => {
  const others = fc.array(fc.constantFrom('x=%7e', 'y', 'x[a]=b+c', '%78=%', 'y.z==', 'xa=é'))
  const name = fc.string({
    unit: fc.constantFrom(...'ab.[]%&= /', '%2E', '__proto__'),
    minLength: 1,
  })
  const path = fc.array(name, { minLength: 1, maxLength: 3 })
  fc.assert(
    fc.property(others, fc.array(fc.tuple(path, fc.string())), (pairs, writes) => {
      let query = Query.from(pairs.join('&'))
      for (const [at, value] of writes) {
        query = query.set(at, value)
        expect(Query.from(`${query}`).get(at)).toBe(value)
      }
      expect(`${query.omit(writes.map(([at]) => at))}`).toBe(pairs.join('&'))
    }),
    { seed: 1, numRuns: 300 },
  )
})
