import { defineQuery, memoryHistory } from '@querent/core'
import { act, render, renderHook } from '@testing-library/react'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { beforeEach, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { QueryProvider, useQueryDraft } from '../index'

const filters = defineQuery(
  z
    .object({
      tags: z.array(z.string()).default([]),
      min: z.number().min(0).default(0),
      max: z.number().default(100),
      page: z.int().default(1),
    })
    .refine(({ min, max }) => min <= max, { path: ['min'] }),
  { fields: { page: { resetOn: ['min'] } } },
)

function open(url, useHook = () => useQueryDraft(filters), props = {}) {
  const history = memoryHistory(url)
  const wrapper = ({ children }) => (
    <StrictMode>
      <QueryProvider history={history} {...props}>
        {children}
      </QueryProvider>
    </StrictMode>
  )
  return { history, ...renderHook(useHook, { wrapper }) }
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

test('edits show at once, and reach the URL on apply', async () => {
  const { history, result } = open('/?page=3', () => useQueryDraft(filters, { history: 'push' }))
  act(() => result.current.set({ min: 5 }))
  expect(result.current).toMatchObject({ draft: { min: 5, page: 1 }, isDirty: true, issues: [] })
  expect(history.url).toBe('/?page=3')
  await act(() => result.current.apply())
  expect(history.entries).toEqual(['/?page=3', '/?min=5'])
  act(() => history.back())
  expect(result.current).toMatchObject({ draft: { min: 0, page: 3 }, isDirty: false })
})

test('set and apply work in one handler, through the functions of the first render', async () => {
  const { history, result } = open('/')
  const { set, apply, discard } = result.current
  await act(() => {
    set({ tags: ['a'] })
    set(({ tags }) => ({ tags: [...tags, 'b'] }))
    return apply()
  })
  expect(history.url).toBe('/?tags=a&tags=b')
  expect(result.current).toMatchObject({ set, apply, discard, isDirty: false })
})

test('fields that were not edited follow the URL, and keep their identity', () => {
  const { history, result } = open('/?tags=a')
  const { tags } = result.current.draft
  act(() => result.current.set({ min: 50 }))
  act(() => history.push('?tags=a&max=20'))
  expect(result.current).toMatchObject({ draft: { min: 50, max: 20 }, issues: [{ path: ['min'] }] })
  expect(result.current.draft.tags).toBe(tags)
})

test('an edit that is undone is not dirty, and discard forgets the rest', () => {
  const { result } = open('/?min=5&page=3')
  act(() => result.current.set({ min: 6 }))
  act(() => result.current.set({ min: 5 }))
  expect(result.current).toMatchObject({ draft: { page: 3 }, isDirty: false })
  act(() => result.current.set({ min: -1 }))
  act(() => result.current.discard())
  expect(result.current).toMatchObject({ draft: { min: 5 }, isDirty: false, issues: [] })
})

test.each([
  [-1, 'invalid', {}],
  [500, 'invalid', {}],
  [5, 'cancelled', { middleware: [() => {}] }],
])('min = %d is %s, and stays in the draft', async (min, status, props) => {
  const { history, result } = open('/', undefined, props)
  act(() => result.current.set({ min }))
  expect((await act(() => result.current.apply())).status).toBe(status)
  expect(result.current).toMatchObject({ draft: { min }, isDirty: true })
  expect(history.url).toBe('/')
})

test('apply from a page that has been left writes nothing', async () => {
  const { history, result, unmount } = open('/shop')
  act(() => result.current.set({ min: 5 }))
  unmount()
  history.push('/about')
  expect((await result.current.apply()).status).toBe('cancelled')
  expect(history.url).toBe('/about')
})

test('an inline schema keeps its edits, and its result between renders', () => {
  const { result, rerender } = open('/', () => useQueryDraft({ min: z.number().min(0), tags: [] }))
  act(() => result.current.set({ min: -1, tags: ['a'] }))
  const before = result.current
  rerender()
  expect(result.current).toBe(before)
  expect(before.draft).toEqual({ min: -1, tags: ['a'] })
})

test('edits do not move to another definition', async () => {
  const { result, rerender } = open('/', (prefix = 'a') =>
    useQueryDraft(filters.withPrefix(prefix)),
  )
  act(() => result.current.set({ min: 5 }))
  rerender('b')
  expect(result.current.draft.min).toBe(0)
  expect((await act(() => result.current.apply())).status).toBe('unchanged')
})

test('hydrates with what the server rendered', () => {
  const error = vi.spyOn(console, 'error')
  const Min = () => <p>{useQueryDraft(filters).draft.min}</p>
  const app = (
    <QueryProvider history={memoryHistory('/?min=9')} search="min=2">
      <Min />
    </QueryProvider>
  )
  const container = document.createElement('div')
  container.innerHTML = renderToString(app)
  expect(container.textContent).toBe('2')
  const onRecoverableError = vi.fn()
  render(app, { container, hydrate: true, onRecoverableError })
  expect([container.textContent, error.mock.calls, onRecoverableError.mock.calls]).toEqual([
    '9',
    [],
    [],
  ])
})

test('values are kept as they were given, and respelled only by apply', async () => {
  const search = defineQuery({ q: z.string().trim().default('') })
  const { history, result } = open('/', () => useQueryDraft(search))
  for (const key of 'oak desk ') act(() => result.current.set(({ q }) => ({ q: q + key })))
  expect(result.current.draft.q).toBe('oak desk ')
  await act(() => result.current.apply())
  expect([history.url, result.current.draft.q]).toEqual(['/?q=oak%20desk%20', 'oak desk'])
})
