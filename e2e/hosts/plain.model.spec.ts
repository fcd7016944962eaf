import { expect, test } from '../harness/test'
import { Model, urlOf } from '../random/model'

const at = (page: string, n: number) => ({ page, n, f: 0, m: 0 })
const write = { key: 'f', value: 4, history: 'replace', isDebounced: false } as const
const outcomesOf = (model: Model) => model.outcomes().map(urlOf).sort()

test.describe('the random test’s model', { tag: '@production' }, () => {
  test('lets a navigation win, and the entry being left keep the write or not', () => {
    const model = new Model(at('a', 1))
    model.write(write, 'a')
    model.navigate(at('a', 2))
    expect(outcomesOf(model)).toEqual(['/a?n=2'])
    model.settleAt(at('a', 2))
    model.back()
    expect(outcomesOf(model)).toEqual(['/a?f=4&n=1', '/a?n=1'])
  })

  for (const [to, from, outcome] of [
    ['a', 'a', '/a?f=4&n=2'],
    ['b', 'a', '/b?n=2'],
    ['b', 'b', '/b?f=4&n=2'],
  ] as const) {
    test(`has one outcome for a link to ${to} and a write from ${from}`, () => {
      const model = new Model(at('a', 1))
      model.navigate(at(to, 2))
      model.write(write, from)
      expect(outcomesOf(model)).toEqual([outcome])
    })
  }
})
