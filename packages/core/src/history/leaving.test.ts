// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { browserHistory, createQueryStore, defineQuery, hashHistory } from '../index'

const query = defineQuery({ q: '', n: 0 }, { fields: { q: { debounce: 60_000 } } })
const stores = []
const open = (history = browserHistory()) => stores[stores.push(createQueryStore({ history })) - 1]
const here = () => location.href.slice(location.origin.length)

async function goBack() {
  history.back()
  await new Promise((resolve) => addEventListener('popstate', resolve, { once: true }))
}

beforeEach(() => history.replaceState({ mine: 1 }, '', '/p'))
afterEach(() => {
  for (const store of stores.splice(0)) store.destroy()
  document.head.replaceChildren()
  vi.unstubAllGlobals()
})

test.each([
  ['/other', '/other'],
  ['?n=2', '/p?n=2'],
  ['#part', '/p#part'],
  [undefined, '/p'],
])('a push to %s takes no pending write, and the old entry keeps it', async (url, landed) => {
  const store = open()
  const typed = store.set(query, { q: 'lamp' })
  history.pushState(null, '', url)
  expect([(await typed).status, here(), store.get(query).q]).toEqual(['committed', landed, ''])
  await goBack()
  expect([here(), history.state, store.get(query).q]).toEqual(['/p?q=lamp', { mine: 1 }, 'lamp'])
})

test('the old entry keeps the writes of every store', async () => {
  open().set(query, { q: 'lamp' })
  open().set(query, { n: 1 })
  history.pushState(null, '', '/other')
  await goBack()
  expect(query.parse(location.search)).toEqual({ q: 'lamp', n: 1 })
})

test('a hash history keeps it in the fragment', async () => {
  history.replaceState(null, '', '/app#/list')
  open(hashHistory()).set(query, { q: 'lamp' })
  history.pushState(null, '', '#/other')
  await goBack()
  expect(here()).toBe('/app#/list?q=lamp')
})

test('a push of our own leaves nothing on the old entry', async () => {
  const store = open()
  store.set(query, { q: 'lamp' })
  await store.set(query, { n: 1 }, { history: 'push' })
  expect(store.search).toBe('q=lamp&n=1')
  await goBack()
  expect(here()).toBe('/p')
})

test.each(['beforeunload', 'pagehide'])('%s sends a debounced write', (type) => {
  open().set(query, { q: 'lamp' })
  dispatchEvent(new Event(type))
  expect(here()).toBe('/p?q=lamp')
})

test('a hash link stays on the page under <base href>', () => {
  history.replaceState(null, '', '/app?x=1#/list')
  const { createHref } = hashHistory()
  expect(createHref('/list?n=2')).toBe('#/list?n=2')
  document.head.innerHTML = '<base href="/assets/">'
  const link = Object.assign(document.createElement('a'), { href: createHref('/list?n=2') })
  expect(link.href).toBe(`${location.origin}/app?x=1#/list?n=2`)
})

test.each(['about:srcdoc', 'about:blank', 'blob:https://shop.test/1', 'data:text/html,hi'])(
  'in %s a write fails at once, and points to memoryHistory',
  async (url) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    vi.spyOn(document, 'URL', 'get').mockReturnValue(url)
    const { status, error } = await open().set(query, { n: 1 })
    expect([status, error.message]).toEqual(['failed', expect.stringContaining('memoryHistory')])
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.any(String), error)
  },
)

test('a write keeps the credentials that only the document’s URL has', async () => {
  const page = `${location.origin.replace('//', '//user:pass@')}/p`
  vi.spyOn(document, 'URL', 'get').mockReturnValue(page)
  const replaceState = vi.spyOn(history, 'replaceState').mockImplementation(() => {})
  open().set(query, { n: 1 })
  await vi.waitFor(() => expect(replaceState).toHaveBeenCalledWith({ mine: 1 }, '', `${page}?n=1`))
})
