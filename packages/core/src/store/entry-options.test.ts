import { afterEach, describe, expect, test, vi } from 'vitest'
import { browserHistory, createQueryStore, defineQuery, memoryHistory } from '../index'

const filters = defineQuery({ q: '', page: 1 })

function open(url) {
  const history = memoryHistory(url)
  return { history, store: createQueryStore({ history }) }
}

/** As much of a window as a write uses. Its `location.assign` goes nowhere, as if still loading. */
function openInWindow(path) {
  const location = Object.assign(new URL(path, 'https://shop.test'), {
    assign: vi.fn(),
    replace: vi.fn(),
    reload: vi.fn(),
  })
  const write = (state, _, href) => {
    history.state = state
    location.href = href
  }
  const history = { state: null, pushState: write, replaceState: write }
  const document = { title: 'Shop' }
  vi.stubGlobal('window', Object.assign(new EventTarget(), { location, history, CustomEvent }))
  vi.stubGlobal('document', document)
  return { location, history, document, store: createQueryStore({ history: browserHistory() }) }
}

afterEach(() => void vi.unstubAllGlobals())

describe('back and forward', () => {
  test('move through the entries, after the writes of this tick', () => {
    const { history, store } = open('/')
    store.set(filters, { page: 2 }, { history: 'push' })
    store.back()
    expect([history.entries, store.search]).toEqual([['/', '/?page=2'], ''])
    store.forward()
    expect(store.get(filters).page).toBe(2)
  })

  test('back cancels a debounced write', async () => {
    const { history, store } = open('/')
    history.push('?page=2')
    const typed = store.set(filters, { q: 'a' }, { debounce: 1000 })
    store.back()
    expect((await typed).status).toBe('cancelled')
    expect(history.entries).toEqual(['/', '/?page=2'])
  })
})

describe('state and title', () => {
  test('state stays with its entry, and through writes that give none', async () => {
    const { history, store } = open('/')
    store.set(filters, { page: 2 }, { history: 'push', state: { row: 7 } })
    await store.set(filters, { q: 'a' })
    await store.set(filters, { q: 'b' })
    expect(history.state).toEqual({ row: 7 })
    store.back()
    expect(history.state).toBeUndefined()
  })

  test('are written even if the query stays, and null clears the state', async () => {
    const { history, document, store } = openInWindow('/?page=2')
    const result = await store.set(filters, { page: 2 }, { state: 'mine', title: 'Page 2' })
    expect([result.status, history.state, document.title]).toEqual(['committed', 'mine', 'Page 2'])
    await store.set(filters, {}, { state: null })
    expect([history.state, document.title]).toEqual([null, 'Page 2'])
  })

  test('an invalid write sets neither', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { history, document, store } = openInWindow('/')
    await store.set(filters, { page: Number.NaN }, { state: 'mine', title: 'No' })
    expect([history.state, document.title]).toEqual([null, 'Shop'])
  })
})

describe('reload', () => {
  test.each([
    ['push', 'assign'],
    ['replace', 'replace'],
  ])('with %s, loads the new URL once through location.%s', async (history, method) => {
    const { location, store } = openInWindow('/shop?x=1#top')
    const result = await store.set(filters, { page: 2 }, { history, reload: true })
    expect(location[method].mock.calls).toEqual([['https://shop.test/shop?x=1&page=2#top']])
    expect([result.status, store.search]).toEqual(['committed', 'x=1&page=2'])
  })

  test('loads the page again when the query stays', async () => {
    const { location, store } = openInWindow('/shop?page=2#top')
    await store.set(filters, { page: 2 }, { reload: true })
    expect(location.reload).toHaveBeenCalledTimes(1)
  })
})

describe('without a definition', () => {
  test('tx.edit keeps the bytes of other keys, and typed reads see it', async () => {
    const { history, store } = open('/?x=%7e+&page=2')
    await store.transaction((tx) => {
      tx.edit((params) => params.set('page', '5'))
      tx.set(filters, ({ page }) => ({ q: `on ${page}` }))
    })
    expect(history.url).toBe('/?x=%7e+&page=5&q=on%205')
  })

  test('subscribe hears each change of the query once, and no other', async () => {
    const { history, store } = open('/')
    const heard = []
    const stop = store.subscribe((search) => heard.push(search))
    await store.set(filters, { page: 2 })
    history.push('#top')
    history.push('?x=1')
    stop()
    history.back()
    expect(heard).toEqual(['page=2', 'x=1'])
  })

  test('report reaches onIssue, whose own failure goes no further', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const issue = { code: 'storage-failed', path: [], key: '', text: '', message: 'full' }
    const onIssue = (heard) => {
      throw heard
    }
    createQueryStore({ history: memoryHistory(), onIssue }).report(issue)
    expect(logged.mock.calls).toEqual([[issue]])
  })
})
