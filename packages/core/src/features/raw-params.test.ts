import { beforeEach, expect, test, vi } from 'vitest'
import { createQueryStore, defineQuery, memoryHistory, rawParams } from '../index'

function open(search) {
  const history = memoryHistory(`/?${search}`)
  const onIssue = vi.fn()
  const store = createQueryStore({ history, onIssue })
  return { history, store, onIssue, params: rawParams(store) }
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

test('reads a path in any notation', () => {
  const { params } = open('form.a=1&form[b]=2&tags=x&tags=y')
  expect(['form.b', 'form[a]', ['form', 'a']].map((path) => params.get(path))).toEqual([
    '2',
    '1',
    '1',
  ])
  expect([params.get('none'), params.get('none', 0)]).toEqual([undefined, 0])
  expect([params.getAll('tags'), params.getAll('none')]).toEqual([['x', 'y'], []])
  expect([params.has('form'), params.has('constructor')]).toEqual([true, false])
  expect(params.toObject()).toEqual({ form: { a: '1', b: '2' }, tags: ['x', 'y'] })
})

test.each([
  ['set', ['form[a]', 'x y'], 'x=%7e+&form.a=x%20y&form.b=2'],
  ['set', ['form', 0], 'x=%7e+&form=0'],
  ['set', ['form.a', null], 'x=%7e+&form.b=2'],
  ['merge', [{ form: { b: 3 }, on: true }], 'x=%7e+&form.a=1&form.b=3&on=true'],
  ['merge', ['?form.a=5&tags=a&tags=b'], 'x=%7e+&form.a=5&form.b=2&tags=a&tags=b'],
  ['remove', ['form'], 'x=%7e+'],
  ['remove', [['x', ['form', 'a']]], 'form.b=2'],
  ['clear', [], ''],
])('%s %j gives %s, with the options it is given', async (method, args, search) => {
  const { history, store, params } = open('x=%7e+&form.a=1&form.b=2')
  const result = params[method](...args, { history: 'push' })
  expect(store.search).toBe(search)
  expect(await result).toEqual({ status: 'committed', search })
  expect(history.entries).toHaveLength(2)
})

test('a write that changes nothing is unchanged', async () => {
  expect((await open('a=x+y').params.set('a', 'x y')).status).toBe('unchanged')
})

test('in a transaction it mixes with typed writes, all or nothing', async () => {
  const filters = defineQuery({ page: 1 })
  const { history, store } = open('old=1')
  const run = (tx) => {
    const params = rawParams(tx)
    tx.set(filters, { page: 2 })
    params.set('from', params.get('page'))
    params.remove('old')
  }
  const failing = (tx) => {
    run(tx)
    rawParams(tx).set('at', new Date(Number.NaN))
  }
  expect(() => store.transaction(failing)).toThrow('invalid date')
  await store.transaction(run, { history: 'push' })
  expect(history.entries).toEqual(['/?old=1', '/?page=2&from=2'])
})

test('subscribe hears of writes and of navigation', () => {
  const { history, params } = open('')
  const listener = vi.fn()
  const stop = params.subscribe(listener)
  params.set('a.b', 1)
  history.push('?c=2')
  stop()
  history.back()
  expect(listener.mock.calls).toEqual([[{ a: { b: '1' } }], [{ c: '2' }]])
})

test.each([
  ['invalid-value', new Date(Number.NaN)],
  ['too-large', 'x'.repeat(1_000_000)],
])('%s makes the write invalid', async (code, value) => {
  const { onIssue, params } = open('a=1')
  expect(await params.set('a', value)).toMatchObject({ status: 'invalid', search: 'a=1' })
  expect(onIssue.mock.calls).toMatchObject([[{ code }]])
})

test('a link past the limits reads as empty', () => {
  expect(open('a=1&'.repeat(10_001)).params.toObject()).toEqual({})
})

test('no path reaches a prototype', async () => {
  const { params } = open('__proto__.read=1')
  await params.set('constructor.prototype.written', 1)
  params.toObject()
  expect([{}.read, {}.written]).toEqual([undefined, undefined])
})
