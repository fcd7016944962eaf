import * as f from '@querent/core/fields'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { failOnConsoleErrors } from '../../test/render'
import { step, tables } from '../../test/tables'
import { defineTable } from './index'

const staff = defineTable({
  filters: {
    name: f.string({ minLength: 3 }),
    age: f.range(f.number()),
    level: f.int(),
    active: f.boolean(),
  },
  pageSize: 3,
  debounce: 0,
})

failOnConsoleErrors()
beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

describe.each(tables)('%s', (_name, open) => {
  const filter = (view, id, value) => step(() => view.column(id).setFilterValue(value))
  const shown = (view, id) => view.column(id).getFilterValue()

  test.each([
    [[30, 40], { min: 30, max: 40 }],
    [['30', ''], { min: 30 }],
    [[null, '40'], { max: 40 }],
    [[0, undefined], { min: 0 }],
    [[-Infinity, 40], { max: 40 }],
    [[30, Number.NaN], { min: 30 }],
  ])('a range given as %j', async (given, age) => {
    const view = open('/', staff)
    await filter(view, 'age', given)
    expect(staff.parse(view.history.url).age).toEqual(age)
    expect(view.ages).toEqual(open(view.history.url, staff).ages)
  })

  test('a select’s text is read as the link’s would be', async () => {
    const view = open('/', staff)
    await filter(view, 'level', '0')
    await filter(view, 'active', 'false')
    expect(view.history.url).toBe('/?level=0&active=false')
    expect([shown(view, 'level'), shown(view, 'active')]).toEqual([0, false])
    expect(view.ages).toEqual([30, 35, 40])
  })

  test('a half-typed filter stays in its input, and out of the link', async () => {
    const warn = vi.spyOn(console, 'warn')
    const onIssue = vi.fn()
    const view = open('/?age=20..90', staff, { onIssue })
    const typeMax = (text) => filter(view, 'age', (old) => [old[0], text])
    for (const text of ['-', '4']) {
      await typeMax(text)
      expect([shown(view, 'age'), view.history.url]).toEqual([[20, text], '/?age=20..90'])
      expect(view.query.filterIssues.age.reason).toBeTruthy()
    }
    for (const text of ['45.', '45.50']) {
      await typeMax(text)
      expect(shown(view, 'age')).toEqual([20, text])
    }
    expect(view.history.url).toBe('/?age=20..45.5')
    expect(view.query.filterIssues).toEqual({})
    expect([warn.mock.calls, onIssue.mock.calls]).toEqual([[], []])
  })

  test('an invalid filter holds up no other, and outlasts their writes', async () => {
    const view = open('/', staff)
    await step(() =>
      view.table.setColumnFilters([
        { id: 'name', value: 'ad' },
        { id: 'level', value: 2 },
      ]),
    )
    await step(() => view.table.nextPage())
    expect([shown(view, 'name'), view.history.url]).toEqual(['ad', '/?level=2&page=2'])
    await filter(view, 'name', 'ada')
    expect(view.history.url).toBe('/?level=2&name=ada')
  })

  test('a half-typed filter never leaves the table on a page that it has emptied', async () => {
    const view = open('/?page=12', staff)
    await filter(view, 'name', 'ad')
    expect([view.history.url, view.ages]).toEqual(['/', [20, 22, 24]])
  })

  test.each([
    ['the table', (view) => view.table.resetColumnFilters(), undefined],
    ['Clear all', (view) => view.store.reset(staff), undefined],
    ['another input', (view) => view.store.set(staff, { name: 'bob' }), 'bob'],
    ['Back', (view) => view.history.go(-1), undefined],
  ])('%s replaces a half-typed filter', async (_who, replace, expected) => {
    const view = open('/', staff)
    await step(() => view.store.set(staff, { level: 1 }, { history: 'push' }))
    await filter(view, 'name', 'ad')
    await step(() => replace(view))
    expect([shown(view, 'name'), view.query.filterIssues]).toEqual([expected, {}])
  })

  test('a write that is refused takes the filter back', async () => {
    const view = open('/', staff, { middleware: [() => {}] })
    await filter(view, 'age', ['030', ''])
    expect(shown(view, 'age')).toBeUndefined()
  })

  test('a filter that the definition lacks works outside the link, with a warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const view = open('/?page=4', staff)
    await filter(view, 'note', 'note 4')
    await filter(view, 'note', 'note 41')
    expect([view.history.url, view.ages]).toEqual(['/', [61]])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"note"')]])
    await filter(view, 'note', '')
    expect(view.ages).toEqual([20, 21, 22])
  })

  test('the search can be half-typed too', async () => {
    const check = (text) => !text || text.length > 2 || 'too short'
    const view = open('/', staff.extend({ q: f.string({ default: '', check }) }))
    await step(() => view.table.setGlobalFilter('bo'), 300)
    expect([view.query.state.globalFilter, view.history.url]).toEqual(['bo', '/'])
    await step(() => view.table.setGlobalFilter((text) => `${text}b`), 300)
    expect(view.history.url).toBe('/?q=bob')
    await step(() => view.table.resetGlobalFilter(true), 300)
    expect([view.query.state.globalFilter, view.history.url]).toEqual(['', '/'])
  })

  test('a half-typed filter does not follow the table to another definition', async () => {
    const view = open('/', staff)
    await filter(view, 'name', 'ad')
    await view.update({ definition: staff.withPrefix('other') })
    expect(shown(view, 'name')).toBeUndefined()
  })
})
