import { beforeEach, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { createQueryStore, defineQuery, memoryHistory } from '../index'

const filters = defineQuery(
  z
    .object({
      q: z.string().default(''),
      min: z.number().min(0).default(0),
      max: z.number().default(100),
      page: z.int().default(1),
    })
    .refine(({ min, max }) => min <= max, { path: ['min'] }),
  { fields: { page: { resetOn: ['q'] } } },
)
const panel = defineQuery({ open: false })

function open(url) {
  const history = memoryHistory(url)
  const onIssue = vi.fn()
  const store = createQueryStore({ history, onIssue })
  return { history, store, onIssue, draft: store.begin() }
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

test('edits are held back, then written as one entry', async () => {
  const { history, store, draft } = open('/?page=3')
  draft.set(filters, { q: 'a' })
  draft.set(filters, ({ q }) => ({ q: `${q}b` }))
  draft.set(panel, { open: true })
  expect(draft.get(filters)).toMatchObject({ q: 'ab', page: 1 })
  expect(store.search).toBe('page=3')
  expect((await draft.commit({ history: 'push' })).status).toBe('committed')
  expect(history.entries).toEqual(['/?page=3', '/?q=ab&open=true'])
})

test("other people's changes to other fields show through, and are kept", async () => {
  const { history, store, draft } = open('/')
  draft.set(filters, { min: 5 })
  await store.set(filters, { min: 1, max: 50 })
  expect(draft.get(filters)).toMatchObject({ min: 5, max: 50 })
  await draft.commit()
  expect(history.url).toBe('/?min=5&max=50')
})

test.each([
  [-1, 'invalid-value'],
  [500, 'broken-rule'],
])('min = %d can be edited, is refused, and can be mended', async (min, code) => {
  const { history, onIssue, draft } = open('/')
  draft.set(filters, { q: 'kept', min })
  expect(draft.get(filters).min).toBe(min)
  expect(draft.issues).toMatchObject([{ code, path: ['min'] }])
  expect(onIssue).not.toHaveBeenCalled()
  expect((await draft.commit()).status).toBe('invalid')
  draft.set(filters, { min: 7 })
  await draft.commit()
  expect(history.url).toBe('/?q=kept&min=7')
})

test('a veto keeps the edits', async () => {
  const { store, draft } = open('/')
  store.use(() => {})
  draft.set(filters, { q: 'a' })
  expect((await draft.commit()).status).toBe('cancelled')
  expect(draft.get(filters).q).toBe('a')
})

test.each(['commit', 'rollback'])('after %s it follows the store again', async (end) => {
  const { history, draft } = open('/')
  draft.set(filters, { q: 'a' })
  await draft[end]()
  history.push('?q=b')
  expect(draft.get(filters).q).toBe('b')
  expect((await draft.commit()).status).toBe('unchanged')
})

test('of two definitions on one key, the last edit wins', async () => {
  const { history, draft } = open('/')
  const search = filters.pick('q')
  draft.set(filters, { q: 'first' })
  draft.set(search, { q: 'second' })
  draft.set(filters, { min: 1 })
  expect(draft.get(filters).q).toBe('second')
  draft.set(filters, { q: 'third' })
  await draft.commit()
  expect(history.url).toBe('/?q=third&min=1')
})

test('an edit that a listener makes during the commit is kept', async () => {
  const { store, draft } = open('/')
  store.subscribe(filters, () => draft.set(panel, { open: true }))
  draft.set(filters, { q: 'a' })
  await draft.commit()
  expect([store.search, draft.get(panel).open]).toEqual(['q=a', true])
})

test('values are kept as they were given, and respelled only by the commit', async () => {
  const text = z.string().trim().default('none')
  const trimmed = defineQuery({ q: text, by: z.object({ name: text, place: text }) })
  const { history, draft } = open('/')
  draft.set(trimmed, { q: 'oak ', by: { name: 'Ada ' } })
  expect(draft.get(trimmed)).toEqual({ q: 'oak ', by: { name: 'Ada ', place: 'none' } })
  draft.set(trimmed, ({ q }) => ({ q: `${q}desk `, by: null }))
  expect(draft.get(trimmed)).toEqual({ q: 'oak desk ', by: { name: 'none', place: 'none' } })
  await draft.commit()
  expect([history.url, draft.get(trimmed).q]).toEqual(['/?q=oak%20desk%20', 'oak desk'])
})
