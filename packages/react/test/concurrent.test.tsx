import { compileFunction } from 'node:vm'
import { transformSync } from '@babel/core'
import { memoryHistory } from '@querent/core'
import { act, fireEvent, render, screen } from '@testing-library/react'
import * as React from 'react'
import { Suspense, startTransition, useLayoutEffect, useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { QueryProvider, useQueryParam, useQueryState } from '../src/index'
import { failOnConsoleErrors, gate, modes, renderAt } from './render'

describe.each(modes)('%s', (_name, Mode) => {
  failOnConsoleErrors()

  test.each([
    ['at once', (write) => write()],
    ['in a transition', startTransition],
  ])('a value written %s never goes back while a child suspends', async (_how, schedule) => {
    const data = gate()
    const committed = []
    let setN
    function Label() {
      const [n, set] = useQueryParam('n', 0)
      setN = set
      useLayoutEffect(() => void committed.push(n), [n])
      return null
    }
    function Slow() {
      const [n] = useQueryParam('n', 0)
      if (n) data.wait()
      return <p>slow {n}</p>
    }
    const { history } = renderAt(
      '/',
      <>
        <Label />
        <Suspense fallback="wait">
          <Slow />
        </Suspense>
      </>,
      { Mode },
    )
    await act(async () => schedule(() => void setN(1)))
    expect(history.url).toBe('/?n=1')
    await act(async () => void setN(2))
    await act(async () => data.open())
    expect(committed.filter((n, index) => n !== committed[index - 1])).toEqual([0, 1, 2])
    expect(screen.getByText('slow 2')).toBeTruthy()
  })

  test('a render that is thrown away does not redirect the setter', async () => {
    const never = gate()
    let setName
    function Field({ name }) {
      const [n, set] = useQueryParam(name, 0)
      if (name === 'b') never.wait()
      return <button type="button" onClick={() => set(1)}>{`${name}${n}`}</button>
    }
    function App() {
      const [name, set] = useState('a')
      setName = set
      return (
        <Suspense>
          <Field name={name} />
        </Suspense>
      )
    }
    const { history } = renderAt('/', <App />, { Mode })
    await act(async () => startTransition(() => setName('b')))
    await act(async () => fireEvent.click(screen.getByText('a0')))
    expect([history.url, screen.getByRole('button').textContent]).toEqual(['/?a=1', 'a1'])
  })

  test('a provider that never commits subscribes to nothing and reports nothing', async () => {
    const never = gate()
    const history = memoryHistory('/?n=oops')
    const [subscribe, onIssue] = [vi.spyOn(history, 'subscribe'), vi.fn()]
    function Page() {
      useQueryParam('n', 0)
      return never.wait()
    }
    await act(async () =>
      render(
        <Mode>
          <Suspense fallback="wait">
            <QueryProvider history={history} onIssue={onIssue}>
              <Page />
            </QueryProvider>
          </Suspense>
        </Mode>,
      ),
    )
    expect([document.body.textContent, subscribe.mock.calls, onIssue.mock.calls]).toEqual([
      'wait',
      [],
      [],
    ])
  })

  test('a tree that was suspended on mount shows the URL as it is by then', async () => {
    const data = gate()
    function Page() {
      const [n] = useQueryParam('n', 0)
      data.wait()
      return `n is ${n}`
    }
    let history
    await act(
      async () =>
        ({ history } = renderAt(
          '/?n=1',
          <Suspense>
            <Page />
          </Suspense>,
          { Mode },
        )),
    )
    await act(async () => {
      history.push('/?n=2')
      data.open()
    })
    expect(document.body.textContent).toBe('n is 2')
  })

  test("two providers on one window see each other's writes and lose none", async () => {
    window.history.replaceState(null, '', '/')
    const setters = {}
    function Widget({ name }) {
      const [state, set] = useQueryState({ a: 0, b: 0 })
      setters[name] = set
      return `[${state.a}${state.b}]`
    }
    for (const name of ['a', 'b'])
      render(
        <Mode>
          <QueryProvider>
            <Widget name={name} />
          </QueryProvider>
        </Mode>,
      )
    await act(() => Promise.all([setters.a({ a: 1 }, { debounce: 5 }), setters.b({ b: 2 })]))
    expect([
      document.body.textContent,
      [...new URLSearchParams(location.search)].sort().join(),
    ]).toEqual(['[12][12]', 'a,1,b,2'])
  })

  test('a component that React Compiler has memoised stays current', async () => {
    const source = `function Counter({ name }) {
      const [n, setN] = useQueryParam(name, z.int().default(0))
      const [{ tags }] = useQueryState({ tags: [] }, { select: (state) => state })
      return React.createElement('button', { onClick: () => setN((old) => old + 1) }, name + n + tags)
    }`
    const { code } = transformSync(source, {
      filename: 'counter.js',
      configFile: false,
      plugins: ['babel-plugin-react-compiler'],
    })
    expect(code).toContain('_c(')
    // React 18 has no compiler runtime, which is no more than an array that outlives renders.
    const useCache = (size) =>
      useState(() => Array(size).fill(Symbol.for('react.memo_cache_sentinel')))[0]
    const scope = {
      _c: React.__COMPILER_RUNTIME?.c ?? useCache,
      React,
      z,
      useQueryParam,
      useQueryState,
    }
    const Counter = compileFunction(
      `${code.replace(/^import .*/, '')}; return Counter`,
      Object.keys(scope),
    )(...Object.values(scope))

    const { history, rerender } = renderAt('/?b=5', <Counter name="a" />, { Mode })
    const click = () => act(async () => fireEvent.click(screen.getByRole('button')))
    await click()
    rerender(<Counter name="b" />)
    await click()
    act(() => history.push(`${history.url}&tags=x`))
    expect([history.url, document.body.textContent]).toEqual(['/?b=6&a=1&tags=x', 'b6x'])
  })
})
