import { codec, createQueryStore, defineQuery, memoryHistory } from '@querent/core'
import { act, render, renderHook } from '@testing-library/react'
import { useEffect, useLayoutEffect, useRef, useSyncExternalStore, version } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { failOnConsoleErrors, modes, renderAt } from '../../test/render'
import {
  QueryProvider,
  useQueryParam,
  useQueryState,
  useQueryStatus,
  useQueryStore,
} from '../index'

const filters = defineQuery(
  z.object({
    q: z.string().default(''),
    tags: z.array(z.string()).default([]),
    page: z.int().min(1).default(1),
  }),
  { fields: { q: { debounce: 300 }, page: { history: 'push', resetOn: ['q', 'tags'] } } },
)

/** A component that calls `useHook`, and the list of what each of its renders got. */
function probe(useHook) {
  const renders = []
  function Probe(props) {
    renders.push(useHook(props))
    return null
  }
  return {
    Probe,
    renders,
    get last() {
      return renders.at(-1)
    },
  }
}

afterEach(() => vi.useRealTimers())

test('runs on the React that its project names', () => {
  expect(version.split('.')[0]).toBe(process.env.REACT_MAJOR)
})

test('a hook with no provider says so', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const quiet = (event) => event.preventDefault()
  window.addEventListener('error', quiet)
  expect(() => renderHook(() => useQueryParam('a'))).toThrow(
    expect.objectContaining({ code: 'no-provider' }),
  )
  window.removeEventListener('error', quiet)
})

describe.each(modes)('%s', (_name, Mode) => {
  failOnConsoleErrors()

  test('reads, writes and follows Back', async () => {
    const state = probe(() => useQueryState(filters))
    const page = probe(() => useQueryParam(filters, 'page'))
    const { history } = renderAt(
      '/p?page=2&x=1',
      <>
        <state.Probe />
        <page.Probe />
      </>,
      { Mode },
    )
    await act(async () => {
      for (let n = 0; n < 3; n++) page.last[1]((value) => value + 1)
    })
    expect([state.last[0].page, history.entries]).toEqual([5, ['/p?page=2&x=1', '/p?page=5&x=1']])
    await act(() => state.last[1]({ tags: ['a'] }))
    expect([page.last[0], history.url]).toEqual([1, '/p?x=1&tags=a'])
    act(history.back)
    expect(state.last[0]).toEqual({ q: '', tags: [], page: 2 })
    expect(new Set(page.renders.map(([, set]) => set)).size).toBeLessThanOrEqual(2)
    expect(page.last[1]).toBe(page.renders[1][1])
  })

  test('each hook on one key has its own type', () => {
    const all = probe(() => [
      useQueryParam('n')[0],
      useQueryParam('n', 0)[0],
      useQueryParam('n', false)[0],
      useQueryParam('m')[0],
    ])
    renderAt('/?n=1', <all.Probe />, { Mode })
    expect(all.last).toEqual(['1', 1, true, undefined])
  })

  test('a call beats a field, a field a hook, and a hook the provider', async () => {
    const query = defineQuery({ a: 0, b: 0 }, { fields: { b: { history: 'replace' } } })
    const hook = probe(() => useQueryState(query, { history: 'push' })[1])
    const { history } = renderAt('/', <hook.Probe />, { Mode, defaults: { history: 'replace' } })
    await act(() => hook.last({ a: 1 }))
    await act(() => hook.last({ b: 1 }))
    await act(() => hook.last({ b: 2 }, { history: 'push' }))
    expect(history.entries).toEqual(['/', '/?a=1&b=1', '/?a=1&b=2'])
  })

  test('settled and isPending wait for the URL', async () => {
    vi.useFakeTimers()
    const hook = probe(() => ({
      live: useQueryParam(filters, 'q'),
      settled: useQueryState(filters, { settled: true })[0].q,
      isPending: useQueryStatus(filters).isPending,
      isOtherPending: useQueryStatus({ other: 0 }).isPending,
    }))
    renderAt('/', <hook.Probe />, { Mode })
    await act(async () => void hook.last.live[1]('a'))
    expect(hook.last).toMatchObject({
      live: ['a', expect.anything()],
      settled: '',
      isPending: true,
      isOtherPending: false,
    })
    await act(() => vi.advanceTimersByTimeAsync(300))
    expect(hook.last).toMatchObject({ settled: 'a', isPending: false })
  })

  test('a broken link falls back, and is reported once', () => {
    const onIssue = vi.fn()
    const hook = probe(() => [useQueryState(filters)[0], useQueryStatus(filters).issues])
    renderAt(
      '/?page=abc&q=x',
      <>
        <hook.Probe />
        <hook.Probe />
      </>,
      { Mode, onIssue },
    )
    expect(hook.last).toEqual([
      { q: 'x', tags: [], page: 1 },
      [expect.objectContaining({ key: 'page' })],
    ])
    expect(onIssue).toHaveBeenCalledOnce()
  })

  test.each([
    ['an effect', useEffect],
    ['a layout effect', useLayoutEffect],
  ])('a write in %s on mount lands', async (_kind, useOnMount) => {
    function Once() {
      const [, setN] = useQueryParam('n', 0, { debounce: 1 })
      const hasRun = useRef(false)
      useOnMount(() => {
        if (!hasRun.current) setN(1)
        hasRun.current = true
      }, [setN])
      return null
    }
    const { history } = renderAt('/', <Once />, { Mode })
    await act(() => vi.waitFor(() => expect(history.url).toBe('/?n=1')))
  })

  test('a component that a write mounts sees that write at once', async () => {
    const child = probe(() => useQueryParam('id', 0)[0])
    const parent = probe(() => useQueryStore())
    const Panel = () => (useQueryParam('open', false)[0] ? <child.Probe /> : null)
    renderAt(
      '/',
      <>
        <parent.Probe />
        <Panel />
      </>,
      { Mode },
    )
    await act(() => parent.last.set(defineQuery({ open: false, id: 0 }), { open: true, id: 7 }))
    expect(new Set(child.renders)).toEqual(new Set([7]))
  })

  test('inline schemas and defaults give stable values', async () => {
    const hook = probe(() => ({
      state: useQueryState(
        z.object({ tags: z.array(z.string()).default([]), n: z.int().default(0) }),
      ),
      list: useQueryParam('list', ['a'])[0],
      site: useQueryParam('site', codec({ decode: (text) => new URL(text), encode: String }))[0],
      picked: useQueryState(filters, { select: ({ tags }) => ({ count: tags.length }) })[0],
      issues: useQueryStatus({ site: 0 }).issues,
    }))
    const { rerender } = renderAt('/?tags=x&site=https://h.test', <hook.Probe />, { Mode })
    const first = hook.last
    rerender(<hook.Probe />)
    expect(hook.last.state[0]).toBe(first.state[0])
    await act(() => first.state[1]({ n: 1 }))
    expect(hook.last.state[0]).toEqual({ tags: ['x'], n: 1 })
    expect(hook.last.state[0].tags).toBe(first.state[0].tags)
    for (const name of ['list', 'site', 'picked', 'issues'])
      expect(hook.last[name]).toBe(first[name])
  })

  test('a key, schema or default may change between renders', async () => {
    const hook = probe(({ name, schema }) => useQueryParam(name, schema))
    const { rerender, history } = renderAt('/?a=1&b=2', <hook.Probe name="a" schema={0} />, {
      Mode,
    })
    const [, set] = hook.last
    const before = hook.renders.length
    rerender(<hook.Probe name="b" schema="" />)
    expect(new Set(hook.renders.slice(before).map(([value]) => value))).toEqual(new Set(['2']))
    await act(() => set('x'))
    expect([history.url, hook.last]).toEqual(['/?a=1&b=x', ['x', set]])
    rerender(<hook.Probe name="c" schema={5} />)
    rerender(<hook.Probe name="c" schema={6} />)
    expect(hook.last[0]).toBe(6)
  })

  test('a setter from a page that was left writes nothing, and one that stayed still works', async () => {
    const left = probe(() => useQueryParam('n', 0)[1])
    const stayed = probe(() => useQueryParam('m', 0)[1])
    const history = memoryHistory('/a')
    const Routes = () =>
      useSyncExternalStore(history.subscribe, () => history.url) === '/a' ? <left.Probe /> : null
    renderAt(
      '',
      <>
        <stayed.Probe />
        <Routes />
      </>,
      { Mode, history },
    )
    act(() => history.push('/b'))
    expect((await left.last(1)).status).toBe('cancelled')
    await act(() => stayed.last(1))
    expect(history.url).toBe('/b?m=1')
  })

  test('unmounting the provider cancels a debounced write, unless the store is not its own', async () => {
    const hook = probe(() => useQueryParam(filters, 'q')[1])
    const typeAndLeave = ({ unmount }) => {
      let typed
      act(() => {
        typed = hook.last('a', { debounce: 5 })
      })
      unmount()
      return typed
    }
    expect((await typeAndLeave(renderAt('/', <hook.Probe />, { Mode }))).status).toBe('cancelled')
    const store = createQueryStore({ history: memoryHistory() })
    expect((await typeAndLeave(renderAt('/', <hook.Probe />, { Mode, store }))).status).toBe(
      'committed',
    )
  })

  test('the latest onIssue is the one that hears', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const hook = probe(() => useQueryParam(filters, 'page')[1])
    const [first, second, history] = [vi.fn(), vi.fn(), memoryHistory()]
    const app = (onIssue) => (
      <Mode>
        <QueryProvider history={history} onIssue={onIssue}>
          <hook.Probe />
        </QueryProvider>
      </Mode>
    )
    render(app(first)).rerender(app(second))
    await hook.last(0)
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1])
  })
})

describe('renders', () => {
  test('one for a changed value, and none for other keys', async () => {
    const hooks = Array.from({ length: 200 }, (_, index) =>
      probe(() => useQueryParam(`k${index}`, 0)),
    )
    const { history } = renderAt(
      '/',
      hooks.map(({ Probe }, index) => <Probe key={`k${String(index)}`} />),
    )
    const counts = () => hooks.map(({ renders }) => renders.length)
    await act(() => hooks[7].last[1](1))
    expect(counts()).toEqual(hooks.map((_, index) => (index === 7 ? 2 : 1)))
    act(() => history.push('/?k7=01&k9=1'))
    expect(counts()).toEqual(hooks.map((_, index) => (index === 7 || index === 9 ? 2 : 1)))
  })

  test('none for another field, or for a selection that did not change', async () => {
    const page = probe(() => useQueryParam(filters, 'page'))
    const hasTags = probe(() => useQueryState(filters, { select: ({ tags }) => [tags.length > 0] }))
    const store = probe(() => useQueryStore())
    renderAt(
      '/?tags=a',
      <>
        <page.Probe />
        <hasTags.Probe />
        <store.Probe />
      </>,
    )
    await act(() => hasTags.last[1]({ tags: ['b', 'c'] }))
    expect([page.renders.length, hasTags.renders.length, store.renders.length]).toEqual([1, 1, 1])
  })

  test('a settled value renders once, when the URL has it', async () => {
    vi.useFakeTimers()
    const hook = probe(() => useQueryParam(filters, 'q', { settled: true }))
    renderAt('/', <hook.Probe />)
    for (const text of ['a', 'ab']) await act(async () => void hook.last[1](text))
    await act(() => vi.advanceTimersByTimeAsync(300))
    expect(hook.renders.map(([q]) => q)).toEqual(['', 'ab'])
  })

  test("a field's issue stays while other fields change", () => {
    const hook = probe(() => useQueryStatus(filters).issues)
    const { history } = renderAt('/?page=abc', <hook.Probe />)
    act(() => history.push('/?page=abc&q=x'))
    expect([hook.renders.length, hook.last.length]).toEqual([1, 1])
  })

  test('a field that a rule resets because of another key renders', () => {
    const range = defineQuery(
      z
        .object({ min: z.int().default(0), max: z.int().default(9) })
        .refine((v) => v.min <= v.max, { path: ['min'] }),
    )
    const min = probe(() => useQueryParam(range, 'min')[0])
    const { history } = renderAt('/?min=5', <min.Probe />)
    act(() => history.push('/?min=5&max=1'))
    expect(min.renders).toEqual([5, 0])
  })
})
