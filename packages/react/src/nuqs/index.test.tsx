import { defineQuery, memoryHistory } from '@querent/core'
import { act, render, renderHook, screen } from '@testing-library/react'
import * as nuqs from 'nuqs'
import { Suspense, startTransition, useEffect, useTransition, version } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { failOnConsoleErrors, gate, modes } from '../../test/render'
import { QueryProvider, useQueryState, useQueryStore } from '../index'
import { NuqsAdapter } from './index'

failOnConsoleErrors()
beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const filters = defineQuery({ q: '', page: 1 })
const parsers = { q: nuqs.parseAsString.withDefault(''), page: nuqs.parseAsInteger.withDefault(1) }
const debounced = { limitUrlUpdates: nuqs.debounce(300) }
const throttled = { limitUrlUpdates: nuqs.throttle(300) }

const wait = (ms = 10_000) => act(() => vi.advanceTimersByTimeAsync(ms))
const inOneTick = (run) => act(async () => void run())

describe.each(modes)('%s', (_name, Mode) => {
  const wrapperOf = (history, provider, adapter) =>
    function Wrapper({ children }) {
      return (
        <Mode>
          <QueryProvider history={history} {...provider}>
            <NuqsAdapter {...adapter}>{children}</NuqsAdapter>
          </QueryProvider>
        </Mode>
      )
    }

  /** A page with one hook of each kind on the same keys. */
  function open(url, { provider, adapter, history = memoryHistory(url) } = {}) {
    const write = vi.spyOn(history, 'write')
    const { result } = renderHook(
      () => ({
        ours: useQueryState(filters),
        theirs: nuqs.useQueryStates(parsers),
        store: useQueryStore(),
      }),
      { wrapper: wrapperOf(history, provider, adapter) },
    )
    return {
      history,
      write,
      result,
      ours: (...args) => result.current.ours[1](...args),
      theirs: (...args) => result.current.theirs[1](...args),
      expectBoth(values) {
        const state = { ...filters.defaults, ...values }
        expect([result.current.ours[0], result.current.theirs[0]]).toEqual([state, state])
      },
    }
  }

  const kinds = [
    { name: 'our write', set: (page, patch) => page.ours(patch) },
    { name: 'our debounced write', set: (page, patch) => page.ours(patch, { debounce: 300 }) },
    { name: "nuqs's write", set: (page, patch) => page.theirs(patch) },
    { name: "nuqs's debounced write", set: (page, patch) => page.theirs(patch, debounced) },
    { name: "nuqs's throttled write", set: (page, patch) => page.theirs(patch, throttled) },
  ]

  describe.each(kinds)('after $name', (first) => {
    test('both hooks have the value at once, and other pairs keep their bytes', async () => {
      const page = open('/a?sig=a%2Fb+c&flag&q=x#top')
      await inOneTick(() => first.set(page, { q: 'a b' }))
      page.expectBoth({ q: 'a b' })
      await wait()
      expect(page.history.entries).toEqual(['/a?sig=a%2Fb+c&flag&q=a%20b#top'])
    })

    describe.each([0, 100])('and %i ms', (gap) => {
      async function thenDo(page, second) {
        await inOneTick(() => {
          first.set(page, { q: 'early' })
          first.set(page, { q: 'first' })
          if (!gap) second()
        })
        if (!gap) return
        await wait(gap)
        await inOneTick(second)
      }

      test.each(kinds)('$name on another key keeps both writes', async (second) => {
        const page = open('/')
        await thenDo(page, () => second.set(page, { page: 2 }))
        page.expectBoth({ q: 'first', page: 2 })
        await wait()
        page.expectBoth({ q: 'first', page: 2 })
        expect(filters.parse(page.history.url)).toEqual({ q: 'first', page: 2 })
      })

      test.each(kinds)('$name on the same key wins', async (second) => {
        for (const [q, url] of [
          ['second', '/?q=second'],
          ['', '/'],
        ]) {
          const page = open('/')
          await thenDo(page, () => second.set(page, { q }))
          page.expectBoth({ q })
          await wait()
          page.expectBoth({ q })
          expect(page.history.url).toBe(url)
        }
      })

      test('Back wins, and nothing leaks into its entry', async () => {
        const history = memoryHistory('/?page=2')
        history.push('/?page=3')
        const page = open('', { history })
        await thenDo(page, history.back)
        page.expectBoth({ page: 2 })
        await wait()
        page.expectBoth({ page: 2 })
        expect(history.url).toBe('/?page=2')
      })
    })
  })

  test("our updater sees nuqs's write of the same tick", async () => {
    const page = open('/')
    await inOneTick(() => {
      page.theirs((state) => ({ page: state.page + 1 }))
      page.ours((state) => ({ page: state.page + 1 }))
    })
    page.expectBoth({ page: 3 })
  })

  test("nuqs's updater sees our write once it has rendered, while it is still debounced", async () => {
    const page = open('/')
    await inOneTick(() => page.ours({ page: 5 }, { debounce: 300 }))
    await inOneTick(() => page.theirs((state) => ({ page: state.page + 1 })))
    page.expectBoth({ page: 6 })
  })

  test('writes of one tick make one entry, with the options of all', async () => {
    const page = open('/')
    await inOneTick(() => {
      page.ours({ page: 2 })
      page.theirs({ q: 'a' }, { history: 'push', shallow: false, scroll: true })
    })
    await wait()
    expect(page.write.mock.calls).toMatchObject([
      ['/?page=2&q=a', { history: 'push', shallow: false, scroll: true }],
    ])
    await inOneTick(page.history.back)
    page.expectBoth({})
  })

  test('a setter with several keys is one change of the store', async () => {
    const page = open('/')
    const listener = vi.fn()
    page.result.current.store.subscribe(listener)
    await inOneTick(() => page.theirs({ q: 'a', page: 2 }))
    expect(listener.mock.calls).toEqual([['q=a&page=2']])
  })

  test("nuqs's debounce holds the URL back, and its promise waits for it", async () => {
    const page = open('/')
    const onWritten = vi.fn((params) => [`${params}`, page.history.url])
    await inOneTick(() => page.theirs({ q: 'a' }, debounced).then(onWritten))
    await wait(299)
    expect([page.history.url, onWritten.mock.calls.length]).toEqual(['/', 0])
    await wait(1)
    expect(onWritten).toHaveReturnedWith(['q=a', '/?q=a'])
  })

  test('the same value with no debounce, as on Enter, is sent at once', async () => {
    const page = open('/')
    await inOneTick(() => page.theirs({ q: 'a' }, debounced))
    await inOneTick(() => page.ours({ page: 2 }, { debounce: 300 }))
    await inOneTick(() => page.theirs({ q: 'a' }, { history: 'push' }))
    expect(page.history.entries).toEqual(['/', '/?q=a'])
  })

  test("nuqs's throttle sends the first write at once, and the last after its period", async () => {
    const page = open('/')
    for (const q of ['a', 'b', 'c']) await inOneTick(() => page.theirs({ q }, throttled))
    expect(page.history.url).toBe('/?q=a')
    await wait(300)
    expect(page.write.mock.calls.map(([url]) => url)).toEqual(['/?q=a', '/?q=c'])
  })

  test('nuqs shows what middleware made of its write', async () => {
    const middleware = ({ params }, next) => {
      if (params.get('q') === 'no') return
      params.set('q', params.get('q').toLowerCase())
      next()
    }
    const page = open('/', { provider: { middleware: [middleware] } })
    for (const [q, shown] of [
      ['no', ''],
      ['A', 'a'],
      ['A', 'a'],
      ['no', 'a'],
    ]) {
      await inOneTick(() => page.theirs({ q }))
      page.expectBoth({ q: shown })
    }
  })

  test("the adapter's props apply, and the provider's defaults do not", async () => {
    const page = open('/?old=1', {
      provider: { defaults: { debounce: 300, scroll: true } },
      adapter: {
        defaultOptions: { history: 'push' },
        processUrlSearchParams(params) {
          params.delete('old')
          return params
        },
      },
    })
    await inOneTick(() => page.theirs({ q: 'a' }))
    expect(page.write.mock.calls).toMatchObject([['/?q=a', { history: 'push', scroll: false }]])
  })

  test('a setter keeps its identity across pages', async () => {
    const page = open('/a')
    const [, set] = page.result.current.theirs
    await inOneTick(() => page.history.push('/b?q=x'))
    await inOneTick(() => set({ page: 2 }))
    expect([page.result.current.theirs[1], page.history.url]).toEqual([set, '/b?q=x&page=2'])
  })

  test('a setter from a page that was left writes nothing', async () => {
    const history = memoryHistory('/a')
    const { result, unmount } = renderHook(() => nuqs.useQueryState('q'), {
      wrapper: wrapperOf(history),
    })
    unmount()
    history.push('/b')
    await result.current[1]('late')
    expect(history.url).toBe('/b')
  })

  test('a repeated key, written from an effect on mount', async () => {
    const history = memoryHistory('/?id=1&x=%7e')
    const { result } = renderHook(
      () => {
        const [ids, set] = nuqs.useQueryState('id', nuqs.parseAsNativeArrayOf(nuqs.parseAsInteger))
        useEffect(() => void set([2, 3]), [set])
        return ids
      },
      { wrapper: wrapperOf(history) },
    )
    await wait()
    expect([result.current, history.url]).toEqual([[2, 3], '/?id=2&id=3&x=%7e'])
  })

  test('a hook does not render for other keys', async () => {
    const history = memoryHistory('/')
    const useQ = vi.fn(() => ({ q: nuqs.useQueryState('q'), store: useQueryStore() }))
    const { result } = renderHook(useQ, { wrapper: wrapperOf(history) })
    useQ.mockClear()
    await inOneTick(() => result.current.store.set(filters, { page: 2 }))
    expect([history.url, useQ.mock.calls.length]).toEqual(['/?page=2', 0])
  })

  test("a write inside React's startTransition shows no fallback", async () => {
    const data = gate()
    let setPage
    function List() {
      const [page, set] = nuqs.useQueryState('page', parsers.page)
      setPage = set
      if (page === 2) data.wait()
      return `page ${page}`
    }
    const { container } = render(
      <Suspense fallback="loading">
        <List />
      </Suspense>,
      { wrapper: wrapperOf(memoryHistory('/')) },
    )
    await inOneTick(() => startTransition(() => void setPage(2)))
    await wait()
    expect(container.textContent).toBe('page 1')
    await inOneTick(data.open)
    expect(container.textContent).toBe('page 2')
  })

  test.each([
    [{}, 0],
    [debounced, 300],
  ])('the startTransition option is pending while the router works: %j', async (limit, delay) => {
    const history = memoryHistory('/')
    const { write } = history
    let answer
    history.write = (...args) =>
      new Promise((resolve) => {
        answer = () => resolve(write(...args))
      })
    const { result } = renderHook(
      () => {
        const [isPending, startTransition] = useTransition()
        const options = { ...limit, startTransition, shallow: false }
        return { isPending, set: nuqs.useQueryState('q', options)[1] }
      },
      { wrapper: wrapperOf(history) },
    )
    // React 18's transitions cannot wait for a promise, under nuqs's own adapters either.
    const canWait = !version.startsWith('18')
    await inOneTick(() => result.current.set('a'))
    expect(result.current.isPending).toBe(canWait && !delay)
    await wait(delay)
    expect(result.current.isPending).toBe(canWait)
    await inOneTick(answer)
    expect([result.current.isPending, history.url]).toEqual([false, '/?q=a'])
  })

  test("renders the request's values on a server, and hydrates to the browser's", async () => {
    const Q = () => <p>{nuqs.useQueryState('q')[0]}</p>
    const appAt = (url) => {
      const Wrapper = wrapperOf(memoryHistory(url), { search: 'q=server' })
      return (
        <Wrapper>
          <Q />
        </Wrapper>
      )
    }
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = renderToString(appAt('/'))
    expect(container.innerHTML).toBe('<p>server</p>')
    const root = await act(async () => hydrateRoot(container, appAt('/?q=browser')))
    expect(screen.getByText('browser')).toBeDefined()
    act(() => root.unmount())
    container.remove()
  })
})
