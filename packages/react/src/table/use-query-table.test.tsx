import * as f from '@querent/core/fields'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { failOnConsoleErrors } from '../../test/render'
import { people, step, tables } from '../../test/tables'
import { defineTable } from './index'

const options = {
  sort: ['name', 'age'],
  filters: { name: f.string(), age: f.range(f.int()), team: f.list(f.string()) },
  pageSize: 5,
}
const staff = defineTable(options)

failOnConsoleErrors()
beforeEach(() => void vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

describe.each(tables)('%s', (_name, open) => {
  test('shows what the link says', () => {
    const view = open('/?sort=-age&page=2&size=2&q=ada&age=30..50&hide=note,team', staff)
    expect(view.ages).toEqual([46, 44])
    expect(view.table.getVisibleLeafColumns().map(({ id }) => id)).toEqual([
      'name',
      'age',
      'level',
      'active',
    ])
  })

  test('writes sorting, pages and hidden columns', async () => {
    const view = open('/?ref=mail', staff)
    await step(() => view.column('name').toggleSorting(false))
    await step(() => view.column('age').toggleSorting(true, true))
    await step(() => view.table.nextPage())
    await step(() => view.column('note').toggleVisibility())
    expect(view.history.url).toBe('/?ref=mail&sort=name,-age&page=2&hide=note')
    await step(() => view.column('note').toggleVisibility())
    await step(() => view.table.previousPage())
    await step(() => view.table.resetSorting())
    expect(view.history.url).toBe('/?ref=mail')
  })

  test('calls in one tick build on each other', async () => {
    const view = open('/', staff)
    await step(() => {
      view.column('name').setFilterValue('ada')
      view.column('age').setFilterValue(['022', undefined])
      view.column('age').setFilterValue(([min]) => [min, 60])
      view.table.nextPage()
      view.table.nextPage()
    }, 300)
    expect(staff.parse(view.history.url)).toMatchObject({
      name: 'ada',
      age: { min: 22, max: 60 },
      page: 2,
    })
    expect(view.column('age').getFilterValue()).toEqual(['022', 60])
  })

  test.each([
    ['sort=age', (view) => view.column('age').toggleSorting(false)],
    ['q=bob', (view) => view.table.setGlobalFilter('bob')],
    ['name=bob', (view) => view.column('name').setFilterValue('bob')],
    ['team=red', (view) => view.column('team').setFilterValue(['red'])],
  ])('%s returns to the first page in the same write', async (search, change) => {
    const view = open('/?page=3', staff, { hook: { history: 'push' } })
    const seen = []
    view.store.subscribe((each) => seen.push(each))
    await step(() => change(view), 300)
    expect(seen).toEqual([search])
    expect(view.history.entries).toEqual(['/?page=3', `/?${search}`])

    await step(() => view.history.go(-1), 300)
    expect([view.history.url, view.ages[0]]).toEqual(['/?page=3', 30])
  })

  test('a new page size keeps the top row in view', async () => {
    const view = open('/?page=5', staff)
    await step(() => view.table.setPageSize(10))
    expect([view.history.url, view.ages[0]]).toEqual(['/?page=3&size=10', 40])
  })

  test('typing is debounced, and a choice is not', async () => {
    const view = open('/', staff)
    await step(() => view.table.setGlobalFilter('b'), 200)
    await step(() => view.table.setGlobalFilter('bob'), 299)
    expect([view.history.url, view.ages[0]]).toEqual(['/', 21])
    await step(() => {}, 1)
    await step(() => view.column('name').setFilterValue('1'), 299)
    expect(view.history.url).toBe('/?q=bob')
    await step(() => view.column('team').setFilterValue(['red']))
    expect(view.history.url).toBe('/?q=bob&team=red')
    await step(() => {}, 1)
    expect(staff.parse(view.history.url)).toMatchObject({ q: 'bob', name: '1', team: ['red'] })
  })

  test('a deep link keeps its page through late data and refetches', async () => {
    const none = []
    const view = open('/?page=3&sort=age&name=ada', staff, { options: () => ({ data: none }) })
    await step(() => {}, 1000)
    for (const data of [[...people], none, [...people]]) {
      await view.update({ options: () => ({ data }) })
      await step(() => {}, 1000)
    }
    expect([view.history.url, view.ages[0]]).toEqual(['/?page=3&sort=age&name=ada', 40])
  })

  test('a manual table keeps its page while the count is unknown', async () => {
    const manual = (data, rowCount) => () => ({
      data,
      rowCount,
      manualPagination: true,
      manualSorting: true,
      manualFiltering: true,
    })
    const view = open('/?page=3', staff, { options: manual([], 0) })
    await view.update({ options: manual(people.slice(10, 15), 50) })
    await step(() => {}, 1000)
    expect([view.history.url, view.ages[0]]).toEqual(['/?page=3', 30])
    await step(() => view.table.lastPage())
    expect(view.history.url).toBe('/?page=10')
    await step(() => view.column('age').toggleSorting(true))
    expect([view.history.url, view.ages[0]]).toEqual(['/?sort=-age', 30])
  })

  test.each([
    ['definition', defineTable({ ...options, shallow: false, scroll: true }), undefined],
    ['hook', staff, { shallow: false, scroll: true }],
  ])('takes write options from the %s', async (_place, definition, hook) => {
    const view = open('/', definition, { hook })
    const writes = []
    view.store.use(({ options }, next) => {
      writes.push(options)
      next()
    })
    await step(() => view.table.nextPage())
    await step(() => view.column('name').setFilterValue('a'), 300)
    expect(writes).toMatchObject([
      { shallow: false, scroll: true, debounce: 0 },
      { shallow: false, scroll: true, debounce: 300 },
    ])
  })

  test('two tables share a page', async () => {
    const view = open('/?a.page=2&b.page=4', staff.withPrefix('a'), {
      beside: defineTable({ ...options, prefix: 'b' }),
    })
    await step(() => view.column('name').setFilterValue('bob'), 300)
    await step(() => view.beside.table.nextPage())
    expect(view.history.url).toBe('/?b.page=5&a.name=bob')
    expect([view.ages[0], view.beside.ages[0]]).toEqual([21, 40])
  })

  test('a sort that is not in the list is refused and reported', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const onIssue = vi.fn()
    const view = open('/?sort=-age&page=2', staff, { onIssue })
    await step(() => view.column('note').toggleSorting())
    expect([view.history.url, view.ages[0]]).toEqual(['/?sort=-age&page=2', 64])
    expect(onIssue.mock.calls).toMatchObject([[{ key: 'sort' }]])
  })

  test('each bad part of a link falls back alone', () => {
    const view = open('/?size=1000000&page=-1&sort=salary,-age&age=old&hide=__proto__', staff)
    expect(view.ages).toEqual([69, 68, 67, 66, 65])
    expect(view.table.getIsAllColumnsVisible()).toBe(true)
  })

  test('defaults can be turned off, and the table’s resets bring them back', async () => {
    const defaulted = defineTable({
      ...options,
      defaultSort: [{ id: 'age', desc: true }],
      defaultHide: ['team', 'note'],
      filters: { team: f.list(f.string(), { default: ['red'] }) },
    })
    const view = open('/?size=2', defaulted)
    expect(view.ages).toEqual([68, 65])
    await step(() => {
      view.table.resetSorting(true)
      view.table.toggleAllColumnsVisible(true)
      view.column('team').setFilterValue(undefined)
    })
    expect(view.ages).toEqual([20, 21])
    expect(defaulted.parse(view.history.url)).toMatchObject({ sort: [], hide: [], team: [] })
    await step(() => {
      view.table.resetSorting()
      view.table.resetColumnVisibility()
      view.table.resetColumnFilters()
      view.table.resetPagination()
    })
    expect(view.history.url).toBe('/')
  })

  test('the app keeps state of its own beside it', async () => {
    const view = open('/?page=2', staff, {
      options: (query) => ({ state: { ...query.state, rowSelection: { 7: true } } }),
    })
    await step(() => view.table.setColumnOrder(['age']))
    expect(view.table.getSelectedRowModel().rows.map((row) => row.original.age)).toEqual([27])
    expect([view.table.getAllLeafColumns()[0].id, view.ages[0]]).toEqual(['age', 25])
  })

  test('a field that `extend` adds is no column filter', async () => {
    const view = open('/?tab=old&name=ada', staff.extend({ tab: f.string() }))
    await step(() => view.table.resetColumnFilters(true), 300)
    expect(view.history.url).toBe('/?tab=old')
  })

  test('turning a page neither filters nor sorts again', async () => {
    const view = open('/?sort=-age&age=30..60&hide=note', staff)
    const [rows, before] = [view.table.getSortedRowModel(), view.query]
    await step(() => view.table.nextPage())
    expect(view.table.getSortedRowModel()).toBe(rows)
    expect(view.query.state.columnVisibility).toBe(before.state.columnVisibility)
    expect(view.query.onColumnFiltersChange).toBe(before.onColumnFiltersChange)
  })
})
